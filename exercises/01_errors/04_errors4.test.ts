import { describe, expect, expectTypeOf, test } from "vitest";
import { err, ok, type Result } from "#lib/result";
import {
  type CreationError,
  createPositive,
  type PositiveNonzeroInteger,
  pageCount,
  pagesForRequest,
} from "./04_errors4.ts";

describe("createPositive", () => {
  test.each([10, 1])("accepts %d", (value) => {
    expect(createPositive(value)).toEqual(ok(value));
  });

  test.each([-10, -1])("refuses %d as Negative", (value) => {
    expect(createPositive(value)).toEqual(err({ kind: "Negative" }));
  });

  test("refuses 0 as Zero", () => {
    expect(createPositive(0)).toEqual(err({ kind: "Zero" }));
  });

  test.each([2.5, -2.5, NaN, Infinity])("refuses %d as NotInteger", (value) => {
    expect(createPositive(value)).toEqual(err({ kind: "NotInteger" }));
  });

  test("gives a branded number", () => {
    expectTypeOf(createPositive).returns.toExtend<
      Result<PositiveNonzeroInteger, CreationError>
    >();
  });
});

test("pageCount does not compile with a plain number", () => {
  // @ts-expect-error pageCount must ask for a branded page size
  expect(pageCount(25, 0)).toBe(Infinity);
});

describe("pagesForRequest", () => {
  test.each([
    [25, 10, 3],
    [21, 10, 3],
    [20, 5, 4],
  ])("puts %i results, %i a page, on %i pages", (results, size, pages) => {
    expect(pagesForRequest(results, size)).toEqual(ok(pages));
  });

  test.each([
    [0, "Zero"],
    [-10, "Negative"],
    [2.5, "NotInteger"],
    [-2.5, "NotInteger"],
    [NaN, "NotInteger"],
  ])("passes up the error for a page size of %d: %s", (size, kind) => {
    expect(pagesForRequest(25, size)).toEqual(err({ kind }));
  });
});
