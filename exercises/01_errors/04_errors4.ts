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

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

// A brand: a number with a label that only the compiler sees. When the program
// runs, it is a plain number. The lesson builds one, step by step.
export type PositiveNonzeroInteger = number & {
  readonly __brand: "PositiveNonzeroInteger";
};

export type CreationError = {
  readonly kind: "Negative" | "Zero" | "NotInteger";
};

export function createPositive(
  value: number,
): Result<PositiveNonzeroInteger, CreationError> {
  // TODO: first, return an error for each kind of bad value.
  // Then tell the compiler, with `as`, that `value` now has the brand.
  return ok(value);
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
  // TODO: nobody has checked `requestedSize` yet. Give it to `createPositive`,
  // and pass a failure up, as in errors2. No `as` is needed here.
  return ok(pageCount(results, requestedSize));
}
