import { type Dirent, readdirSync, realpathSync } from "node:fs";
import { join, posix } from "node:path";
import { errorCode, reasonOf } from "../../base/errors.ts";
import { pathInside } from "../../base/paths.ts";
import { readTextFile, type TextFile, type Unreadable } from "../../base/text-file.ts";
import type { Exercise } from "../../course/course.ts";

/** A learner's file for one exercise. `foundAt` is its path in the submission, if there is such a file. */
export type Answer = { readonly file: TextFile | Unreadable; readonly foundAt: string | undefined };

/** By the path of the exercise in the course. */
export type Answers = ReadonlyMap<string, Answer>;

// Every learner's copy has the solutions, under the same file names as the exercises.
const NOT_THE_LEARNERS = /^(\..*|solutions|hints|node_modules|__MACOSX)$/i;
const EXTRA_DEPTH = 2;

const unnumbered = (path: string): string => path.toLowerCase().replace(/(^|\/)\d+[_-]/g, "$1");

/** What must match for a file to count as the exercise's, from the most exact to the least. */
const LIKENESSES: readonly ((path: string) => string)[] = [
  (path) => path,
  unnumbered,
  (path) => path.split("/").slice(-2).join("/"),
  (path) => posix.basename(path),
  (path) => unnumbered(posix.basename(path)),
];

// Not the kind "missing": the checker would then advise a reset, which cannot mend an upload.
const refused = (reason: string): Unreadable => ({ ok: false, kind: "unreadable", reason });

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder that cannot be listed offers no file, which costs only the exercises in it.
    return [];
  }
}

/** Does not follow links to folders. */
function filesBelow(root: string, folder: string, depth: number): string[] {
  return entriesOf(join(root, folder))
    .filter(({ name }) => !NOT_THE_LEARNERS.test(name))
    .flatMap((entry) => {
      const path = posix.join(folder, entry.name);
      if (entry.isDirectory()) return depth > 1 ? filesBelow(root, path, depth - 1) : [];
      return /\.m?ts$/i.test(path) ? [path] : [];
    });
}

/** Undefined when there is nothing at `path`. */
function answerAt(root: string, path: string): Answer | undefined {
  try {
    const real = realpathSync.native(join(root, path));
    const leaves = pathInside(root, real) === undefined;
    const file = leaves ? refused("is a link to a file outside the submission.") : readTextFile(real);
    return { file, foundAt: path };
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return undefined;
    const reason = errorCode(error) === "ELOOP" ? "its links go round in a circle" : reasonOf(error);
    return { file: refused(`cannot be read: ${reason}.`), foundAt: path };
  }
}

function lookalikes(path: string, coursePaths: readonly string[], files: readonly string[]): string[] {
  for (const likeness of LIKENESSES) {
    const tail = `/${likeness(path)}`;
    const isAlike = (other: string): boolean => `/${likeness(other)}`.endsWith(tail);
    // Where two exercises look alike, a file that matches could be the answer to either.
    const found = coursePaths.filter(isAlike).length === 1 ? files.filter(isAlike) : [];
    if (found.length > 0) return found.sort();
  }
  return [];
}

/** Reads each exercise's file from the submission in `root`, and nothing else. */
export function readAnswers(root: string, exercises: readonly Exercise[]): Answers {
  const paths = exercises.map(({ path }) => path);
  const depth = EXTRA_DEPTH + Math.max(...paths.map((path) => path.split("/").length));
  let files: string[] | undefined;
  const elsewhere = (path: string): Answer => {
    files ??= filesBelow(root, "", depth);
    const [first, second] = lookalikes(path, paths, files);
    const answer = first !== undefined && second === undefined ? answerAt(root, first) : undefined;
    const doubt = second === undefined ? "" : `, and it is unclear whether ${first} or ${second} is meant`;
    return answer ?? { file: refused(`is missing from the submission${doubt}.`), foundAt: undefined };
  };
  return new Map(paths.map((path) => [path, answerAt(root, path) ?? elsewhere(path)]));
}
