import { closeSync, existsSync, mkdtempSync, openSync, realpathSync, rmdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { LearnError, reasonOf } from "../../base/errors.ts";
import { pathInside } from "../../base/paths.ts";
import type { Submission } from "../collect/submissions.ts";

function obstacleTo(path: string, submissions: readonly Submission[]): string | undefined {
  if (path === "" || /[\\/]$/.test(path)) return "it has no file name";
  if (!existsSync(dirname(path))) return "its folder does not exist";
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isFile())
    return `it is ${existing.isDirectory() ? "a folder" : "not a regular file"}`;
  const real = existing
    ? realpathSync.native(path)
    : join(realpathSync.native(dirname(path)), basename(path));
  const holder = submissions.find(({ root }) => pathInside(root, real) !== undefined);
  if (holder) return `it is inside the submission ${holder.name}, and grading changes no submission`;
  // Only trying tells: a disk can be read-only, and Excel locks the files that it has open.
  if (existing) closeSync(openSync(real, "r+"));
  rmdirSync(mkdtempSync(join(dirname(real), ".learn-")));
  return undefined;
}

/** Throws a LearnError if the grades could not be written to `path`. It leaves the file as it is. */
export function checkOutFile(path: string, submissions: readonly Submission[], nextStep: string): void {
  let obstacle: string | undefined;
  try {
    obstacle = obstacleTo(path, submissions);
  } catch (error) {
    obstacle = reasonOf(error);
  }
  if (obstacle === undefined) return;
  throw new LearnError(`The grades cannot be written to "${path}": ${obstacle}.`, nextStep);
}
