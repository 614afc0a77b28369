import { expect, test } from "vitest";
import {
  assertNumber,
  isPair,
  isPresent,
  isUnit,
  toReadings,
} from "./02_type_guards.ts";

type Unit = "celsius" | "fahrenheit";
type Pair = readonly [unknown, unknown];
type Rest = "" | 0 | false | bigint | symbol | Date | string[] | (() => void);

// These are never called: they are here for the compiler to check.
// isUnit must prove that an unknown value is a Unit.
const _unit = (value: unknown): Unit | null => (isUnit(value) ? value : null);
// isUnit must be true for both units, so that only the 7 is left here.
const _notUnit = (value: Unit | 7): 7 | null => (isUnit(value) ? null : value);

function _pair(items: readonly unknown[], anyPair: Pair): void {
  if (!isPair(items)) return;
  // isPair must prove that there are exactly two items.
  const _length: 2 = items.length;
  // isPair must prove a readonly pair, and nothing about its two items.
  const _anyItems: typeof items = anyPair;
  // @ts-expect-error isPair must leave a readonly array readonly
  items[0] = 3;
}

// isPresent must take a value of any type.
const _anything = (value: unknown): boolean => isPresent(value);
// isPresent must remove both null and undefined, also in `filter`.
const _names = (names: (string | null | undefined)[]): string[] =>
  names.filter(isPresent);

function _present(value: Rest | null | undefined, rest: Rest): void {
  if (!isPresent(value)) return;
  // isPresent must remove both null and undefined, whatever the type is.
  const _removed: Rest = value;
  // isPresent must keep all the rest of the type, even "", 0 and false.
  const _kept: typeof value = rest;
}

function _number(value: unknown, anyNumber: number): void {
  assertNumber(value);
  // assertNumber must prove that the value is a number.
  const _proved: number = value;
  // assertNumber must prove no more than that: it may be any number.
  const _noMore: typeof value = anyNumber;
}

test("toReadings still leaves out the bad messages", () => {
  const messages = [[0, "celsius"], [1, "kelvin"], [2]];
  expect(toReadings(messages)).toMatchObject([{ degrees: 0, unit: "celsius" }]);
});
