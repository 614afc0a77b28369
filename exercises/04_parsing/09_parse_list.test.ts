import { expect, test, vi } from "vitest";
import { err, ok, type Result } from "#lib/result";
import {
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
  expect(parseIds("1,2,3")).toMatchObject(ok([1, 2, 3]));
});

test("reads a list of weights", () => {
  expect(parseWeights("1.5;2.5;3.5")).toMatchObject(ok([1.5, 2.5, 3.5]));
});

test("reads a list of lists", () => {
  expect(parseShelves("0,1/2")).toMatchObject(ok([[0, 1], [2]]));
});

test("empty text is the empty list", () => {
  const parseItem = vi.fn(parseWord);
  expect(listOf(",", parseItem)("")).toMatchObject(ok([]));
  expect(parseItem).not.toHaveBeenCalled();
});

test("the item parser is given each piece as it is, and nothing more", () => {
  const parseItem = vi.fn(parseWord);
  listOf("|", parseItem)("a| b ");
  expect(parseItem.mock.calls).toEqual([["a"], [" b "]]);
});

test("a lone space is one item, not the empty list", () => {
  expect(listOf(",", parseWord)(" ")).toMatchObject(ok([" "]));
});

test("each call starts a new list", () => {
  parseIds("1,2");
  expect(parseIds("3")).toMatchObject(ok([3]));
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
  expect(listOf(",", parseItem)("a,,c,d")).toMatchObject(
    err({ kind: "BadItem", index: 1, cause: { kind: "Blank" } }),
  );
  expect(parseItem).toHaveBeenCalledTimes(2);
});

test("keeps the item parser's value type and error type", () => {
  const words = listOf(" ", parseWord)("this side up");
  const kept: Result<readonly string[], { cause: WordError }> = words;
  // @ts-expect-error the items must have the type string, not any
  const _items: Result<readonly number[], unknown> = words;
  // @ts-expect-error the cause must have the type WordError, not any
  const _cause: Result<unknown, { cause: number }> = words;
  expect(kept).toMatchObject(ok(["this", "side", "up"]));
});

test("works with any value type and any error type", () => {
  const parseItem = (text: string): Result<unknown, unknown> => ok(text);
  expect(listOf(",", parseItem)("a,b")).toMatchObject(ok(["a", "b"]));
});

test("the three list parsers keep their types", () => {
  type Bad = { cause: { message: string } };
  const ids: Result<readonly number[], Bad> = parseIds("1");
  const weights: Result<readonly number[], Bad> = parseWeights("2");
  const shelves: Result<readonly (readonly number[])[], { cause: Bad }> =
    parseShelves("3");
  expect([ids, weights, shelves]).toMatchObject([ok([1]), ok([2]), ok([[3]])]);
});
