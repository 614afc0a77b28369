// Which file of the old course is which file of the new one.
import { posix } from "node:path";
import { byAnyName } from "../../course/course.ts";
import type { Edition } from "../edition.ts";
import { contentHash } from "../files.ts";
import { filesOfExercise, movesOfExercise, movesOfNamesakes } from "../moves.ts";
import { type Original, type Originals, pathsOf, sealedFiles } from "../starters/originals.ts";

export type Pairing = {
  /** The content hash that each file of the old course came with. */
  readonly hashes: ReadonlyMap<string, string>;
  /** The new path of every old file that lives on, moved or not. */
  readonly moves: Map<string, string>;
  readonly added: readonly Original[];
  readonly removed: readonly Original[];
  /** Each old exercise that lives on, with what it is now. */
  readonly pairs: ReadonlyMap<Original, Original>;
};

/** Exercises pair by name or former name. Without one, a renamed exercise is known by its path and its starter. */
function pairExercises(old: readonly Original[], { course, originals }: Edition): Map<Original, Original> {
  const fresh = originals.exercises;
  const exercises = byAnyName(course.exercises);
  const nameNow = ({ name }: Original): string => exercises.get(name)?.name ?? name;
  const byName = new Map(fresh.map((each) => [each.name, each]));
  const oldNames = new Set(old.map(nameNow));
  const newcomers = new Map(fresh.filter(({ name }) => !oldNames.has(name)).map((each) => [each.path, each]));
  return new Map(
    old.flatMap((each) => {
      const renamed = newcomers.get(each.path);
      // Where two old exercises have become one, only one of them can hand on its answer.
      const heir =
        old.find(({ name }) => name === nameNow(each)) ??
        old.find((other) => nameNow(other) === nameNow(each));
      const named = heir === each ? byName.get(nameNow(each)) : undefined;
      const same = named ?? (renamed?.starter === each.starter ? renamed : undefined);
      return same ? [[each, same]] : [];
    }),
  );
}

export function pairFiles(old: Originals, edition: Edition): Pairing {
  const { originals: fresh, files } = edition;
  const hashes = new Map(Object.entries(old.files));
  for (const original of old.exercises) {
    for (const [path, content] of sealedFiles(original)) hashes.set(path, contentHash(content));
  }

  const pairs = pairExercises(old.exercises, edition);
  const moves = new Map<string, string>();
  const namesakes = new Map<string, string>();
  const folderMoves = new Map<string, string>();
  for (const [from, to] of pairs) {
    for (const [source, target] of movesOfExercise(pathsOf(from), pathsOf(to))) {
      if (files.has(target)) moves.set(source, target);
    }
    if (from.path !== to.path) {
      for (const [source, target] of movesOfNamesakes(from.path, to.path, hashes.keys()))
        if (files.has(target)) namesakes.set(source, target);
    }
    folderMoves.set(posix.dirname(from.path), posix.dirname(to.path));
  }

  // A lesson, a helper or a fixture stays where it is, or else goes along with its exercise or its chapter.
  // A helper may become one of an exercise's files, or stop being one, so only first files are kept out of this.
  const ofExercises = new Set(old.exercises.flatMap(({ path }) => filesOfExercise([path])));
  const taken = new Set([
    ...moves.values(),
    ...fresh.exercises.flatMap(({ path }) => filesOfExercise([path])),
  ]);
  for (const path of [...hashes.keys()].filter((each) => !ofExercises.has(each) && !moves.has(each))) {
    const folder = posix.dirname(path);
    const withChapter =
      namesakes.get(path) ?? posix.join(folderMoves.get(folder) ?? folder, posix.basename(path));
    const target = files.has(path) ? path : hashes.has(withChapter) ? undefined : withChapter;
    if (target === undefined || !files.has(target) || taken.has(target)) continue;
    moves.set(path, target);
    taken.add(target);
  }

  const survivors = new Set(pairs.values());
  return {
    hashes,
    moves,
    added: fresh.exercises.filter((each) => !survivors.has(each)),
    removed: old.exercises.filter((each) => !pairs.has(each)),
    pairs,
  };
}
