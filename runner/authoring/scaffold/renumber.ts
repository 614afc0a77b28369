// What moves when exercises get new numbers, and what must be rewritten to follow it.
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { decodeText, encodeText } from "../../base/text-file.ts";
import type { Course, Exercise } from "../../course/course.ts";
import { filesBelow, readFiles } from "../../workspace/files.ts";
import { filesOfExercise, type Moves, movesOfExercise, movesOfNamesakes } from "../../workspace/moves.ts";
import { relink } from "../../workspace/relink.ts";
import { folderOf } from "../audit/course-order.ts";
import { contentFiles } from "../course-files.ts";
import type { Placement } from "./placement.ts";

const MAY_REFER = /\.[cm]?[jt]sx?$|\.md$|tsconfig\.json$/;

/** An exercise's other files get its new number if they are beside it and have its old one. */
function movesOf(
  root: string,
  exercise: Exercise,
  path: string,
  owned: ReadonlySet<string>,
): [string, string][] {
  const numbered = (file: string): string | undefined => /^(.*\/)?\d+[_-](?=[^/]*$)/.exec(file)?.[0];
  const paths = exercise.paths.map((each) =>
    numbered(each) === numbered(exercise.path) ? numbered(path) + each.slice(numbered(each)?.length) : each,
  );
  const others = filesBelow(root, folderOf(exercise)).filter((file) => !owned.has(file));
  const namesakes = exercise.paths.flatMap((each, index) => [
    ...movesOfNamesakes(each, paths[index] ?? each, others),
  ]);
  return [...namesakes, ...movesOfExercise(exercise.paths, paths)];
}

export function movesOfRenumbering({ root, exercises }: Course, { renumbered }: Placement): Moves {
  const owned = new Set(exercises.flatMap(({ paths }) => filesOfExercise(paths)));
  return new Map(
    renumbered
      .flatMap(({ exercise, path }) => movesOf(root, exercise, path, owned))
      .filter(([from, to]) => from !== to && existsSync(join(root, from))),
  );
}

/** A lesson or a hint with the new names of the files that it mentions, from its chapter's folder. */
function withNewNames(markdown: Buffer, path: string, moves: Moves): Buffer {
  const file = decodeText(markdown);
  if (!file.ok) return markdown;
  const folder = posix.dirname(path).replace(/^hints\//, "exercises/");
  const text = file.exact.replace(/[\p{L}\p{N}_./-]+\.[a-z]\w*/gu, (name) => {
    const beside = moves.get(posix.join(folder, name));
    return moves.get(name) ?? (beside ? name.replace(/[^./].*/, () => posix.relative(folder, beside)) : name);
  });
  return encodeText(text, file.encoding);
}

/** The moved files at their new paths, and the other files that had to follow them. */
export function movedAndFixed(root: string, moves: Moves): [path: string, content: Buffer][] {
  if (moves.size === 0) return [];
  const referrers = [...contentFiles(root), "tsconfig.json"].filter(
    (path) => MAY_REFER.test(path) && existsSync(join(root, path)),
  );
  return [...readFiles(root, [...moves.keys(), ...referrers])].flatMap(([path, before]) => {
    const after = /^hints\/|\/README\.md$/.test(path)
      ? withNewNames(before, path, moves)
      : relink(before, path, moves);
    return moves.has(path) || !after.equals(before) ? [[moves.get(path) ?? path, after]] : [];
  });
}
