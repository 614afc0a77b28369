// By now you have written `if (!result.ok) return result;` many times. Three
// small functions can write it for you. The oven timer at the bottom of this
// file already uses them. Leave it as it is: it will compile once they are
// right.
//
//   map(result, change)     a success gets the value `change(value)`
//   mapErr(result, change)  a failure gets the error `change(error)`
//   andThen(result, next)   a success is replaced by the Result `next(value)`
//
// Each calls its function once. The other kind of Result passes through
// unchanged, and the function is not called at all. A Result is readonly: do
// not change the one that you are given.
//
// The signature of `andThen` needs work as well. The next step may fail with
// another type of error than the first, and the Result that comes out must
// have the union of the two as its error type.
//
// Casts (`as`), `!` and importing #lib/combinators are not allowed. The
// timer's `as const` is no cast: it only keeps the `kind` exact.

import { type ParseIntError, parseInteger } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

export function map<T, U, E>(
  result: Result<T, E>,
  change: (value: T) => U,
): Result<U, E> {
  // Narrowed to a failure, `result` holds no T, so it fits Result<U, E>.
  return result.ok ? ok(change(result.value)) : result;
}

export function mapErr<T, E, F>(
  result: Result<T, E>,
  change: (error: E) => F,
): Result<T, F> {
  return result.ok ? result : err(change(result.error));
}

// With `E | F`, a chain of steps adds up its errors, and no step needs to
// know how the others can fail.
export function andThen<T, U, E, F>(
  result: Result<T, E>,
  next: (value: T) => Result<U, F>,
): Result<U, E | F> {
  return result.ok ? next(result.value) : result;
}

export type TimerError =
  | { readonly kind: "NotANumber"; readonly cause: ParseIntError }
  | { readonly kind: "TooShort" };

function atLeastOne(minutes: number): Result<number, { kind: "TooShort" }> {
  return minutes >= 1 ? ok(minutes) : err({ kind: "TooShort" });
}

/** Reads whole minutes, one or more, and gives them in seconds. */
export function timerSeconds(text: string): Result<number, TimerError> {
  const minutes = mapErr(
    parseInteger(text),
    (cause) => ({ kind: "NotANumber", cause }) as const,
  );
  const checked = andThen(minutes, atLeastOne);
  return map(checked, (value) => value * 60);
}
