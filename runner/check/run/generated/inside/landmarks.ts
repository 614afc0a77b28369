// Random inputs can miss the one that matters, so a generator may name values that are always tried.
import { type Arbitrary, sample } from "fast-check";

export const SEED = 1;
const MOST_COMBINATIONS = 400;
const MOST_LANDMARKS = 1500;
const SAMPLES = 25;

type Landmarks = {
  readonly all: readonly unknown[];
  /** Values that are likely to be accepted, so that a fault in another argument can show. */
  readonly ordinary: readonly unknown[];
};

const known = new WeakMap<Arbitrary<unknown>, Landmarks>();

export function withLandmarks<T>(generator: Arbitrary<T>, all: readonly T[], ordinary = all): Arbitrary<T> {
  known.set(generator, { all, ordinary });
  const [map, filter] = [generator.map.bind(generator), generator.filter.bind(generator)];
  // What is made from a generator keeps its landmarks.
  return Object.assign(generator, {
    map: <U>(change: (value: T) => U, undo?: (value: unknown) => T): Arbitrary<U> =>
      withLandmarks(
        map(change, undo),
        all.map((each) => change(each)),
        ordinary.map((each) => change(each)),
      ),
    filter: (keep: (value: T) => boolean): Arbitrary<T> => {
      const [kept, usual] = [all.filter((each) => keep(each)), ordinary.filter((each) => keep(each))];
      return kept.length > 0
        ? withLandmarks(filter(keep), kept, usual.length > 0 ? usual : kept)
        : filter(keep);
    },
  });
}

function combinations(lists: readonly (readonly unknown[])[]): unknown[][] {
  return lists.reduce<unknown[][]>(
    (rows, list) => rows.flatMap((row) => list.map((value) => [...row, value])),
    [[]],
  );
}

/** Lists of arguments: every combination of landmarks if there are few, or else each beside ordinary values. */
export function landmarkCases(inputs: readonly Arbitrary<unknown>[]): unknown[][] {
  const landmarks = inputs.map((input) => known.get(input)?.all ?? []);
  const count = landmarks.reduce((product, { length }) => product * length, 1);
  if (count > 0 && count <= MOST_COMBINATIONS) return combinations(landmarks);
  if (landmarks.every(({ length }) => length === 0)) return [];

  const ordinary = inputs.map(
    (input) => known.get(input)?.ordinary ?? sample(input, { seed: SEED, numRuns: SAMPLES }),
  );
  const cases = landmarks.flatMap((values, position) =>
    values.map((value, turn) =>
      ordinary.map((others, index) => (index === position ? value : others[turn % others.length])),
    ),
  );
  const share = MOST_LANDMARKS / cases.length;
  return cases.filter((_, index) => Math.floor(index * share) !== Math.floor((index - 1) * share));
}
