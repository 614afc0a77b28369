// Someone asked a shop's search for 0 results per page, and was offered
// Infinity pages. Rather than check the page size in every function that uses
// it, we check it once and record that in its type.
//
// 1. Finish `createPositive`, the only way to get a PositiveNonzeroInteger:
//
//      any integer above 0        ok, with the same number
//      -10                        error "Negative"
//      0                          error "Zero"
//      2.5, -2.5, NaN, Infinity   error "NotInteger"
//
// 2. Fix `pagesForRequest`, whose page size comes from a visitor. It gives
//    the page count (25 results at 10 a page is 3), or the error from
//    `createPositive`.
//
// Leave the types and `pageCount` as they are: the tests check that a plain
// number is refused there. One cast (`as`) is all that this file needs.

import { err, ok, type Result } from "#lib/result";

export type PositiveNonzeroInteger = number & {
  readonly __brand: "PositiveNonzeroInteger";
};

export type CreationError = {
  readonly kind: "Negative" | "Zero" | "NotInteger";
};

export function createPositive(
  value: number,
): Result<PositiveNonzeroInteger, CreationError> {
  // This comes first because both comparisons below are false for NaN.
  if (!Number.isInteger(value)) return err({ kind: "NotInteger" });
  if (value < 0) return err({ kind: "Negative" });
  if (value === 0) return err({ kind: "Zero" });
  // The one cast, straight after the checks that make it true.
  return ok(value as PositiveNonzeroInteger);
}

/** Needs no check of its own: this page size cannot be 0. */
export function pageCount(
  results: number,
  pageSize: PositiveNonzeroInteger,
): number {
  return Math.ceil(results / pageSize);
}

export function pagesForRequest(
  results: number,
  requestedSize: number,
): Result<number, CreationError> {
  const pageSize = createPositive(requestedSize);
  if (!pageSize.ok) return pageSize;
  return ok(pageCount(results, pageSize.value));
}
