import { expect, expectTypeOf, test, vi } from "vitest";
import { err, ok, type Result } from "#lib/result";
import {
  type ListError,
  listOf,
  parseIds,
  parseShelves,
  parseWeights,
} from "./09_parse_list.ts";

type WordError = { kind: "Blank" };

function parseWord(text: string): Result<string, WordError> {
  return text === "" ? err({ kind: "Blank" }) : ok(text);
}

test("reads a list of ids", () => {
  expect(parseIds("1,2,3")).toEqual(ok([1, 2, 3]));
});

test("reads a list of weights", () => {
  expect(parseWeights("1.5;2.5;3.5")).toEqual(ok([1.5, 2.5, 3.5]));
});

test("reads a list of lists", () => {
  expect(parseShelves("0,1/2")).toEqual(ok([[0, 1], [2]]));
});

test("empty text is the empty list", () => {
  const parseItem = vi.fn(parseWord);
  expect(listOf(",", parseItem)("")).toEqual(ok([]));
  expect(parseItem).not.toHaveBeenCalled();
});

test("the item parser is given each piece as it is, and nothing more", () => {
  const parseItem = vi.fn(parseWord);
  listOf("|", parseItem)("a| b ");
  expect(parseItem.mock.calls).toEqual([["a"], [" b "]]);
});

test("a lone space is one item, not the empty list", () => {
  expect(listOf(",", parseWord)(" ")).toEqual(ok([" "]));
});

test("each call starts a new list", () => {
  parseIds("1,2");
  expect(parseIds("3")).toEqual(ok([3]));
});

test.each([
  ["x,2,3", 0, "InvalidDigit"],
  ["1,,x", 1, "Empty"],
  ["1,2,", 2, "Empty"],
])("%j fails at index %d, with the cause %s", (text, index, kind) => {
  expect(parseIds(text)).toMatchObject(
    err({ kind: "BadItem", index, cause: { kind } }),
  );
});

test("stops at the first bad item", () => {
  const parseItem = vi.fn(parseWord);
  expect(listOf(",", parseItem)("a,,c,d")).toEqual(
    err({ kind: "BadItem", index: 1, cause: { kind: "Blank" } }),
  );
  expect(parseItem).toHaveBeenCalledTimes(2);
});

test("keeps the item parser's value type and error type", () => {
  const words = listOf(" ", parseWord)("this side up");
  expectTypeOf(words).toEqualTypeOf<Result<string[], ListError<WordError>>>();
  expect(words).toEqual(ok(["this", "side", "up"]));
});
