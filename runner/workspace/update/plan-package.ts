// The part of an update that is not the course's files: the runner and package.json.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { packageRoot, packageVersion } from "../../base/package.ts";
import { STATE_FOLDER } from "../../progress/file.ts";
import { type Edition, runnerOf } from "../edition.ts";
import { withScripts } from "../extras/extras.ts";
import { readFiles, readIfPresent, sameContent, toJson } from "../files.ts";
import { allDependencies, type Manifest, readManifest } from "../package/manifest.ts";
import { dependenciesFor } from "../package/new-package.ts";
import {
  compareVersions,
  packRunner,
  runnerFiles,
  runnerHash,
  runnerVersion,
  tarballPath,
  vendoredRunner,
} from "../package/runner-package.ts";
import { lastSharedCommit } from "../starters/git-history.ts";
import { askGit } from "../tools.ts";
import type { Plan } from "./journal.ts";

/** Exists from when package.json changes until npm has installed what it names. */
export const INSTALL_NEEDED = `${STATE_FOLDER}/install-needed`;

/** The course's runner, or the running one where that is newer still. */
function newerRunner(edition: Edition, present: string): string | undefined {
  const offered = runnerOf(edition, present);
  const best = offered ? runnerVersion(offered) : present;
  return compareVersions(packageVersion(), best) > 0 ? packageRoot : offered;
}

function noteInstall({ changes }: Plan, before: Manifest, after: Manifest): void {
  if (!isDeepStrictEqual(allDependencies(before), allDependencies(after)))
    changes.set(INSTALL_NEEDED, Buffer.from(""));
}

/** The learner's own scripts and packages stay. */
export function planWorkspacePackage(root: string, edition: Edition, plan: Plan): void {
  const before = readManifest(root);
  const vendored = vendoredRunner(before);
  const runner = vendored && newerRunner(edition, vendored.version);
  let needed = edition.manifest.dependencies ?? {};
  if (runner && (tarballPath(runner) !== vendored.path || !existsSync(join(root, vendored.path)))) {
    plan.changes.set(vendored.path, undefined).set(tarballPath(runner), packRunner(runner));
    plan.report.push(`The learn command is replaced by the course's, version ${runnerVersion(runner)}.`);
    needed = dependenciesFor(runner, needed);
  }
  const after = structuredClone(vendored ? withScripts(before) : before);
  if (edition.manifest.type) after.type = edition.manifest.type;
  if (edition.manifest.imports) after.imports = { ...before.imports, ...edition.manifest.imports };
  for (const [name, version] of Object.entries(needed)) {
    const section = before.devDependencies?.[name] ? "devDependencies" : "dependencies";
    after[section] = { ...after[section], [name]: version };
  }
  noteInstall(plan, before, after);
  if (!isDeepStrictEqual(before, after)) plan.changes.set("package.json", Buffer.from(toJson(after)));
}

/** `brought` is the hash of the runner that the last update left here. */
function hasOwnRunner(root: string, brought: string | undefined): boolean {
  if (brought === runnerHash(root)) return false;
  if (!existsSync(join(root, ".git"))) return brought !== undefined;
  return askGit(root, "diff", "--name-only", lastSharedCommit(root), "--", "runner") !== undefined;
}

/** In a clone the runner is source, and is replaced whole or not at all. Gives the hash to remember. */
export function planClonePackage(
  root: string,
  edition: Edition,
  plan: Plan,
  brought: string | undefined,
): string | undefined {
  const runner = newerRunner(edition, runnerVersion(root));
  if (!runner || runnerHash(runner) === runnerHash(root)) return brought;
  if (hasOwnRunner(root, brought)) {
    plan.report.push("Kept yours: runner/ and package.json (the course's runner differs)");
    return brought;
  }
  const settings = ["package-lock.json", "vitest.config.ts"].filter((path) => existsSync(join(runner, path)));
  const files = readFiles(runner, [...runnerFiles(runner), ...settings]);
  for (const path of runnerFiles(root)) if (!files.has(path)) plan.changes.set(path, undefined);
  for (const [path, content] of files) {
    if (!sameContent(readIfPresent(root, path), content)) plan.changes.set(path, content);
  }
  noteInstall(plan, readManifest(root), readManifest(runner));
  plan.report.push(
    `runner/ and package.json are replaced by the course's, version ${runnerVersion(runner)}.`,
  );
  return runnerHash(runner);
}
