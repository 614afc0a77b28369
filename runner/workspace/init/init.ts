import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { LearnError } from "../../base/errors.ts";
import { fillNewFolder, refuseUnlessEmpty } from "../../base/new-folder.ts";
import { packageRoot, packageVersion } from "../../base/package.ts";
import { type Edition, readEdition, readmeFor, runnerOf } from "../edition.ts";
import { writeCoursePackage } from "../package/new-package.ts";
import {
  chosenSource,
  FROM_ADVICE,
  fetchSource,
  packagedCourse,
  SOURCE_FILE,
  sourceJson,
} from "../source.ts";
import { ORIGINALS_FILE, originalsJson } from "../starters/originals.ts";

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

/** Writes a workspace, all but node_modules. A failure leaves nothing behind, so it can be tried again. */
export function createWorkspace(dir: string, from: string | undefined, { solutions = true } = {}): Edition {
  refuseUnlessEmpty(dir);
  const fetched = from === undefined ? packagedCourse() : fetchSource(chosenSource(from));
  if (!fetched) {
    throw new LearnError(
      "This copy of learn belongs to a workspace, and has no course of its own to hand out.",
      FROM_ADVICE,
    );
  }
  const edition = readEdition({
    ...fetched,
    source: { ...fetched.source, solutions: solutions ? undefined : false },
  });
  fillNewFolder(dir, () => writeWorkspace(dir, edition));
  return edition;
}
