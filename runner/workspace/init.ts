import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { errorCode, LearnError, reasonOf } from "../base/errors.ts";
import { packageRoot, packageVersion } from "../base/package.ts";
import { type Edition, readEdition, readmeFor, runnerOf } from "./edition.ts";
import { writeCoursePackage } from "./new-package.ts";
import { ORIGINALS_FILE, originalsJson } from "./originals.ts";
import { chosenSource, FROM_ADVICE, fetchSource, packagedCourse, SOURCE_FILE, sourceJson } from "./source.ts";

function refuseUnlessEmpty(dir: string): void {
  if (!existsSync(dir)) return;
  const advice = "Name a new folder, or an empty one.";
  if (!statSync(dir).isDirectory()) throw new LearnError(`${dir} is a file.`, advice);
  // Finder leaves this file in any folder that it has shown.
  if (readdirSync(dir).some((name) => name !== ".DS_Store"))
    throw new LearnError(`${dir} is not empty.`, advice);
}

function writeWorkspace(dir: string, edition: Edition): void {
  writeCoursePackage(dir, {
    manifest: edition.manifest,
    runnerRoot: runnerOf(edition, packageVersion()) ?? packageRoot,
  });
  const files: [string, Buffer | string][] = [
    ...edition.files,
    ["README.md", readmeFor(edition)],
    [ORIGINALS_FILE, originalsJson(edition.originals)],
    [SOURCE_FILE, sourceJson(edition.source)],
  ];
  for (const [path, content] of files) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  }
}

/** Writes a workspace, all but node_modules. A failure leaves the folder empty, so it can be tried again. */
export function createWorkspace(dir: string, from: string | undefined): Edition {
  refuseUnlessEmpty(dir);
  const fetched = from === undefined ? packagedCourse() : fetchSource(chosenSource(from));
  if (!fetched) {
    throw new LearnError(
      "This copy of learn belongs to a workspace, and has no course of its own to hand out.",
      FROM_ADVICE,
    );
  }
  const edition = readEdition(fetched);
  try {
    mkdirSync(dir, { recursive: true });
    refuseUnlessEmpty(dir);
  } catch (error) {
    if (!errorCode(error)) throw error;
    throw new LearnError(
      `${dir} cannot be made: ${reasonOf(error)}.`,
      "Name a folder in a place of your own.",
    );
  }
  try {
    writeWorkspace(dir, edition);
  } catch (error) {
    for (const name of readdirSync(dir)) rmSync(join(dir, name), { recursive: true, force: true });
    if (!errorCode(error)) throw error;
    throw new LearnError(
      `${dir} cannot be written: ${reasonOf(error)}.`,
      "Mend that, or name another folder.",
    );
  }
  return edition;
}
