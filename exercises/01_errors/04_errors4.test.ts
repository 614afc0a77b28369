import { describe, expect, test } from "vitest";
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
    expect(createPositive(value)).toMatchObject(ok(value));
  });

  test.each([-10, -1])("refuses %d as Negative", (value) => {
    expect(createPositive(value)).toMatchObject(err({ kind: "Negative" }));
  });

  test("refuses 0 as Zero", () => {
    expect(createPositive(0)).toMatchObject(err({ kind: "Zero" }));
  });

  test.each([2.5, -2.5, NaN, Infinity])("refuses %d as NotInteger", (value) => {
    expect(createPositive(value)).toMatchObject(err({ kind: "NotInteger" }));
  });
});

// These are never called: they are here for the compiler to check.
// createPositive must give a number that has the brand, or a CreationError.
const _branded = (
  value: number,
): Result<PositiveNonzeroInteger, CreationError> => createPositive(value);
// A CreationError must have one of the three kinds, not just any string.
const _kind = (error: CreationError): "Negative" | "Zero" | "NotInteger" =>
  error.kind;
// pagesForRequest must give a number, or a CreationError.
const _pages = (): Result<number, CreationError> => pagesForRequest(1, 1);
// A PositiveNonzeroInteger must still be a number.
const _asNumber = (size: PositiveNonzeroInteger): number => size;
// @ts-expect-error a plain number must not be a PositiveNonzeroInteger
const _unchecked = (value: number): PositiveNonzeroInteger => value;
// @ts-expect-error pageCount must ask for a branded page size
const _plainSize = (size: number) => pageCount(25, size);

describe("pagesForRequest", () => {
  test.each([
    [25, 10, 3],
    [21, 10, 3],
    [20, 5, 4],
    [0, 10, 0],
  ])("puts %i results, %i a page, on %i pages", (results, size, pages) => {
    expect(pagesForRequest(results, size)).toMatchObject(ok(pages));
  });

  test.each([
    [0, "Zero"],
    [-10, "Negative"],
    [2.5, "NotInteger"],
    [-2.5, "NotInteger"],
    [NaN, "NotInteger"],
  ])("passes up the error for a page size of %d: %s", (size, kind) => {
    expect(pagesForRequest(25, size)).toMatchObject(err({ kind }));
  });
});
