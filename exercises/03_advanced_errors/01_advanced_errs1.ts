// The order form from errors6 is growing, and every new function would have to
// wrap the same two errors again. Convert each of them in one place instead.
//
// 1. Finish the two adapters. `readInteger` wraps the error of `parseInteger`
//    as { kind: "ParseInt", cause }, and `requirePositive` wraps the error of
//    `createPositive` as { kind: "Creation", cause }. A success goes through.
// 2. `parsePosNonzero` already relies on them, and needs no change: "42" is ok,
//    "not a number" is a "ParseInt", and "-555" and "0" are each a "Creation".
// 3. Write `finalQuantity` with the adapters, and no wrapping of its own. It
//    adds up a customer's changes to an order: "5", "-2", "+1" makes 4. The
//    first change that is no integer is a "ParseInt". A change may be negative
//    or zero, but the final total must be positive, or it is a "Creation". With
//    no changes, the total is zero. You may assume that the total always stays
//    in the safe range.

// I AM NOT DONE

import { mapErr } from "#lib/combinators";
import { type ParseIntError, parseInteger } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

export type PositiveNonzeroInteger = number & {
  readonly __brand: "PositiveNonzeroInteger";
};

export type CreationError = { readonly kind: "Negative" | "Zero" };

// As in errors4, but private to this file, which only gives it whole numbers.
function createPositive(
  integer: number,
): Result<PositiveNonzeroInteger, CreationError> {
  if (integer < 0) return err({ kind: "Negative" });
  if (integer === 0) return err({ kind: "Zero" });
  return ok(integer as PositiveNonzeroInteger);
}

export type ParsePosNonzeroError =
  | { readonly kind: "ParseInt"; readonly cause: ParseIntError }
  | { readonly kind: "Creation"; readonly cause: CreationError };

export function readInteger(
  text: string,
): Result<number, ParsePosNonzeroError> {
  // TODO: convert the error.
  return parseInteger(text);
}

export function requirePositive(
  integer: number,
): Result<PositiveNonzeroInteger, ParsePosNonzeroError> {
  // TODO: convert the error.
  return createPositive(integer);
}

export function parsePosNonzero(
  text: string,
): Result<PositiveNonzeroInteger, ParsePosNonzeroError> {
  const integer = readInteger(text);
  if (!integer.ok) return integer;
  return requirePositive(integer.value);
}

export function finalQuantity(
  changes: readonly string[],
): Result<PositiveNonzeroInteger, ParsePosNonzeroError> {
  // TODO: add up the changes.
  return requirePositive(0);
}
