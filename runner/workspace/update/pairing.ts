// Which file of the old course is which file of the new one.
import { posix } from "node:path";
import { contentHash, type Files } from "../files.ts";
import { filesOfExercise, movesOfExercise } from "../relink.ts";
import { type Original, type Originals, sealedFiles } from "../starters/originals.ts";

export type Pairing = {
  /** The content hash that each file of the old course came with. */
  readonly hashes: ReadonlyMap<string, string>;
  /** The new path of every old file that lives on, moved or not. */
  readonly moves: Map<string, string>;
  readonly added: readonly Original[];
  readonly removed: readonly Original[];
  readonly moved: readonly { readonly name: string; readonly path: string }[];
};

/** Exercises pair by name. One that has only been renamed is known by its path and its starter. */
function pairExercises(old: readonly Original[], fresh: readonly Original[]): Map<Original, Original> {
  const byName = new Map(fresh.map((each) => [each.name, each]));
  const oldNames = new Set(old.map(({ name }) => name));
  const newcomers = new Map(fresh.filter(({ name }) => !oldNames.has(name)).map((each) => [each.path, each]));
  return new Map(
    old.flatMap((each) => {
      const renamed = newcomers.get(each.path);
      const same = byName.get(each.name) ?? (renamed?.starter === each.starter ? renamed : undefined);
      return same ? [[each, same]] : [];
    }),
  );
}

export function pairFiles(old: Originals, fresh: Originals, files: Files): Pairing {
  const hashes = new Map(Object.entries(old.files));
  for (const original of old.exercises) {
    for (const [path, content] of sealedFiles(original)) hashes.set(path, contentHash(content));
  }

  const pairs = pairExercises(old.exercises, fresh.exercises);
  const moves = new Map<string, string>();
  const folderMoves = new Map<string, string>();
  for (const [from, to] of pairs) {
    for (const [source, target] of movesOfExercise(from.path, to.path)) {
      if (files.has(target)) moves.set(source, target);
    }
    folderMoves.set(posix.dirname(from.path), posix.dirname(to.path));
  }

  // A lesson or a helper stays where it is, or else goes along with its chapter.
  const ofExercises = new Set(old.exercises.flatMap(({ path }) => filesOfExercise(path)));
  const taken = new Set(fresh.exercises.flatMap(({ path }) => filesOfExercise(path)));
  for (const path of Object.keys(old.files).filter((each) => !ofExercises.has(each))) {
    const folder = posix.dirname(path);
    const withChapter = posix.join(folderMoves.get(folder) ?? folder, posix.basename(path));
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
    moved: [...pairs].flatMap(([from, to]) => (from.path === to.path ? [] : [to])),
  };
}
