// `main` takes two steps, and each fails with its own type of error. It can
// name only one error type, so it does not compile. Its caller only prints the
// error, so it needs no list of all that can go wrong, just a loose shape.
//
// 1. Make `AnyError` a catch-all: any error with a `kind` and a `message`,
//    both strings, must fit it, even one that is not written yet.
// 2. A CreationError has no message so far. Give it one.
//
// The tests call `main` with other inputs. The program must print exactly this:
//
//   42
//   InvalidDigit: invalid digit found in string
//   Negative: number is negative
//   Zero: number is zero

// I AM NOT DONE

import { type ParseIntError, parseInteger } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

// TODO: this fits only the errors of the first step.
export type AnyError = ParseIntError;

export function main(input: string): Result<PositiveNonzeroInteger, AnyError> {
  const integer = parseInteger(input);
  if (!integer.ok) return integer;
  return createPositive(integer.value);
}

type PositiveNonzeroInteger = number & {
  readonly __brand: "PositiveNonzeroInteger";
};

// TODO: add a message, to this type and to the two errors below.
type CreationError = { readonly kind: "Negative" | "Zero" };

// As in errors4, but private to this file, which only gives it whole numbers.
function createPositive(
  integer: number,
): Result<PositiveNonzeroInteger, CreationError> {
  if (integer < 0) return err({ kind: "Negative" });
  if (integer === 0) return err({ kind: "Zero" });
  return ok(integer as PositiveNonzeroInteger);
}

for (const input of ["42", "forty-two", "-42", "0"]) {
  const result = main(input);
  if (result.ok) console.log(result.value);
  else console.log(`${result.error.kind}: ${result.error.message}`);
}
