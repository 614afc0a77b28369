import { type Arbitrary, constantFrom, integer, oneof } from "fast-check";
import { js, same } from "../snippet.ts";
import { withLandmarks } from "./landmarks.ts";

export function each<const T>(...values: T[]): Arbitrary<T> {
  return withLandmarks<T>(constantFrom<T[]>(...values), values);
}

const FALSY = [0, "", false, null, undefined, Number.NaN, 0n];

export function falsyValues(): Arbitrary<unknown> {
  return each(...FALSY);
}

const THROWN_OBJECTS = [
  js`new Error("no luck")`,
  js`new TypeError("bad type")`,
  js`new Error()`,
  js`new (class DiskError extends Error {})("disk full")`,
  js`new Error("outer", { cause: "inner" })`,
  js`{ message: "not an Error" }`,
  js`{ name: "Error", message: "looks like one" }`,
  js`{ code: 7 }`,
  js`["a", "b"]`,
  js`Object.create(null)`,
];

export function thrownValues(): Arbitrary<unknown> {
  return each<unknown>(...THROWN_OBJECTS.map(same), "no luck", 503, true, ...FALSY, Symbol("odd"));
}

const { MAX_SAFE_INTEGER: LARGEST } = Number;
const ODD_NUMBERS = [
  0,
  1,
  -1,
  -0,
  0.5,
  -0.5,
  2 ** 31,
  2 ** 32,
  -(2 ** 31) - 1,
  LARGEST,
  LARGEST + 1,
  -LARGEST,
];
const NOT_FINITE = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];

export function boundaries(...limits: number[]): Arbitrary<number> {
  const around = limits.flatMap((limit) => [limit, limit - 1, limit + 1, limit - 0.5, limit + 0.5]);
  const all = [...around, ...ODD_NUMBERS, ...NOT_FINITE].filter(
    (value, index, list) => list.findIndex((other) => Object.is(other, value)) === index,
  );
  const clamp = (value: number): number => Math.max(-LARGEST, Math.min(LARGEST, Math.round(value)));
  const finite = [0, ...limits.filter(Number.isFinite)];
  const between = integer({ min: clamp(Math.min(...finite) - 20), max: clamp(Math.max(...finite) + 20) });
  const generator = oneof(
    { arbitrary: between, weight: 3 },
    { arbitrary: constantFrom(...all), weight: 3 },
    { arbitrary: between.map((value) => value + 0.25), weight: 1 },
  );
  return withLandmarks(generator, all, limits.length > 0 ? limits : [1]);
}
