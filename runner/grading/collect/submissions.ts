import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { LearnError, reasonOf } from "../../base/errors.ts";

export type Submission = {
  /** The folder's name, with as many of its parents as it takes to tell it from the others. */
  readonly name: string;
  /** Absolute, with symbolic links resolved. */
  readonly root: string;
};

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The shells of Windows leave `class/*` for the program to expand. */
function expandStar(dir: string): string[] {
  const parent = dirname(dir);
  if (basename(dir) !== "*" || existsSync(dir) || !isFolder(parent)) return [dir];
  const names = readdirSync(parent).filter((name) => !name.startsWith(".") && isFolder(join(parent, name)));
  return names.length > 0 ? names.sort().map((name) => join(parent, name)) : [dir];
}

function realFolder(dir: string): string {
  let root: string;
  try {
    root = realpathSync.native(dir);
  } catch (error) {
    throw new LearnError(
      `"${dir}" cannot be graded: ${reasonOf(error)}.`,
      "Give one folder for each learner, as in: npx learn grade ../submissions/*",
    );
  }
  if (isFolder(root)) return root;
  throw new LearnError(
    `"${dir}" cannot be graded: it is not a folder.`,
    "Unpack each archive into a folder of its own, and give only the folders.",
  );
}

function shortestName(path: string, all: readonly string[]): string {
  const parts = path.split(sep);
  let start = parts.length - 1;
  const isShared = (tail: string): boolean => all.some((other) => other !== path && other.endsWith(tail));
  while (start > 0 && isShared(sep + parts.slice(start).join(sep))) start--;
  return parts.slice(start).join("/");
}

/** Throws a LearnError unless every one of `dirs` is a folder. One that is given twice counts once. */
export function openSubmissions(dirs: readonly string[]): Submission[] {
  const roots = new Map(dirs.flatMap(expandStar).map((dir) => [resolve(dir), realFolder(dir)]));
  const paths = [...roots.keys()];
  return [...roots].map(([path, root]) => ({ name: shortestName(path, paths), root }));
}
