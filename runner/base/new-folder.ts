import { existsSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { tidyAway } from "./disk.ts";
import { errorCode, LearnError, reasonOf } from "./errors.ts";

// A folder that holds only these is as good as empty: a fresh repository, or one that Finder has shown.
const HARMLESS = [".git", ".DS_Store"];

function contentsOf(folder: string): string[] {
  return readdirSync(folder).filter((name) => !HARMLESS.includes(name));
}

export function refuseUnlessEmpty(folder: string): void {
  if (!existsSync(folder)) return;
  const advice = "Name a new folder, or an empty one.";
  if (!statSync(folder).isDirectory()) throw new LearnError(`${folder} is a file.`, advice);
  if (contentsOf(folder).length > 0) throw new LearnError(`${folder} is not empty.`, advice);
}

/** Makes `folder`, which must be new or empty, and has `fill` write it. A failure leaves things as they were. */
export function fillNewFolder(folder: string, fill: () => void): void {
  refuseUnlessEmpty(folder);
  let made: string | undefined;
  try {
    made = mkdirSync(folder, { recursive: true });
    fill();
  } catch (cause) {
    const inside = existsSync(folder) ? contentsOf(folder).map((name) => join(folder, name)) : [];
    for (const path of made ? [made] : inside) tidyAway(path);
    if (!errorCode(cause)) throw cause;
    const problem = `${folder} cannot be written: ${reasonOf(cause)}.`;
    throw new LearnError(problem, "Fix that, or name another folder.", { cause });
  }
}
