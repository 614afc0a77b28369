// A park gate reports its count of visitors as a line of text. The reader that
// fetches the line is someone else's code: when the cable is loose, it throws.
// That makes three things that can go wrong, and today each one is a crash.
//
// Rewrite `readAndValidate` so that it never throws. It reads one line, only
// once, trims the white space from both ends, parses it and validates it.
//
//   "42\n"               ok, 42
//   "eleven billion\n"   { kind: "ParseInt", cause: parseInteger's error }
//   "-40\n", "0\n"       { kind: "Creation", cause: createPositive's error }
//   the reader throws    { kind: "Io", message: the reader's own message }
//
// If what is thrown is an Error, the message is its `message`. If it is
// anything else, the message is that value turned into text by `String`.
// (A few rare objects make `String` itself throw. Those are not checked.)

// I AM NOT DONE

import { unwrapOrThrow } from "#lib/combinators";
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

export type Reader = {
  /** Throws if the line cannot be read, though its type cannot say so. */
  readLine(): string;
};

export type ReadError =
  | { readonly kind: "Io"; readonly message: string }
  | { readonly kind: "ParseInt"; readonly cause: ParseIntError }
  | { readonly kind: "Creation"; readonly cause: CreationError };

export function readAndValidate(
  reader: Reader,
): Result<PositiveNonzeroInteger, ReadError> {
  // TODO: each of these three lines can throw. Return a ReadError instead.
  const line = reader.readLine();
  const integer = unwrapOrThrow(parseInteger(line.trim()));
  return ok(unwrapOrThrow(createPositive(integer)));
}
