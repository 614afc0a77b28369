// An order form wants to give different advice for "that is no number" and for
// "that number will not do". A catch-all error hides the difference, and
// unwrapping crashes the form. Wrap each error instead, in a tagged union.
//
// Finish ParsePosNonzeroError and `parsePosNonzero`, which must never throw:
//
//   "42"             ok, 42
//   "not a number"   { kind: "ParseInt", cause: the error from parseInteger }
//   "-555", "0"      { kind: "Creation", cause: the error from createPositive }
//
// All that `parseInteger` refuses, such as "" and "12abc", is a "ParseInt".
// The types are tested too: checking `kind` must tell the compiler which type
// `cause` has. `advice` relies on that; leave it as it is.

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

// One member for each step: `kind` says which failed, and `cause` says how.
export type ParsePosNonzeroError =
  | { readonly kind: "ParseInt"; readonly cause: ParseIntError }
  | { readonly kind: "Creation"; readonly cause: CreationError };

export function parsePosNonzero(
  text: string,
): Result<PositiveNonzeroInteger, ParsePosNonzeroError> {
  const integer = parseInteger(text);
  if (!integer.ok) return err({ kind: "ParseInt", cause: integer.error });
  const positive = createPositive(integer.value);
  if (!positive.ok) return err({ kind: "Creation", cause: positive.error });
  return positive;
}

export function advice(error: ParsePosNonzeroError): string {
  if (error.kind === "ParseInt") return `Use digits (${error.cause.message})`;
  if (error.cause.kind === "Zero") return "Order at least one";
  return "To send goods back, use the returns form";
}
