// Which file becomes which, when an exercise gets a new number, name or folder.
import { posix } from "node:path";
import { EXTENSION, type Exercise, solutionPathOf, toExercise } from "../course/course.ts";

/** New paths, by old path. */
export type Moves = ReadonlyMap<string, string>;

/** The files that the learner edits, with the exercise's `path` first. */
type Paths = Exercise["paths"];

/** The paths that follow from an exercise's `path`. */
export function exerciseAt(path: string): Exercise {
  return toExercise({ name: "", path, mode: "test" });
}

/** What the learner has of an exercise, and what `reset` restores. Not all of them need exist. */
export function learnersFiles(paths: Paths): string[] {
  const { testPath, checkPath } = exerciseAt(paths[0] ?? "");
  return [...paths, testPath, checkPath];
}

/** Those, with the solutions and the hints. */
export function filesOfExercise(paths: Paths): string[] {
  return [...learnersFiles(paths), ...paths.map(solutionPathOf), exerciseAt(paths[0] ?? "").hintPath];
}

const stemOf = (path: string): string => posix.basename(path).replace(EXTENSION, "");

/** The first files are a pair. Others pair by path, then by name without the number, and last by order. */
function pairPaths([first = "", ...from]: Paths, [newFirst = "", ...to]: Paths): Map<string, string> {
  const pairs = new Map([[first, newFirst]]);
  const left = (): string[] => from.filter((path) => !pairs.has(path));
  const free = (): string[] => to.filter((path) => ![...pairs.values()].includes(path));
  for (const keyOf of [String, (path: string): string => stemOf(path).replace(/^\d+[_-]/, "")]) {
    for (const path of left()) {
      const same = free().find((each) => keyOf(each) === keyOf(path));
      if (same) pairs.set(path, same);
    }
  }
  const [sources, targets] = [left(), free()];
  if (sources.length === targets.length)
    for (const [index, path] of sources.entries()) pairs.set(path, targets[index] ?? path);
  return pairs;
}

export function movesOfExercise(from: Paths, to: Paths): Map<string, string> {
  const pairs = pairPaths(from, to);
  const targets = filesOfExercise([...pairs.values()]);
  return new Map(filesOfExercise([...pairs.keys()]).map((path, index) => [path, targets[index] ?? path]));
}

/**
 * The moves of the `files` that are named after the exercise's file, in or below its folder. For 02_sum.ts those
 * are such as 02_sum.json, 02_sum.d.ts, fixtures/02_sum/a.txt and __snapshots__/02_sum.test.ts.snap.
 */
export function movesOfNamesakes(from: string, to: string, files: Iterable<string>): Map<string, string> {
  const [folder, stem] = [posix.dirname(from), stemOf(from)];
  const renamed = (part: string): string => {
    const [before = "", ...after] = part.split(stem);
    const isNamesake = after.length > 0 && /^\.?$/.test(before) && /^([._-]|$)/.test(after.join(stem));
    return isNamesake ? before + stemOf(to) + after.join(stem) : part;
  };
  const prefix = folder === "." ? "" : `${folder}/`;
  const moves = new Map<string, string>();
  for (const file of files) {
    if (!file.startsWith(prefix)) continue;
    const below = file.slice(prefix.length);
    const target = below.split("/").map(renamed).join("/");
    if (target !== below) moves.set(file, posix.join(posix.dirname(to), target));
  }
  return moves;
}
