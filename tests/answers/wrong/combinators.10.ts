// wrong: map(ok("5"), parseInteger) gives change the extra arguments 0 and an array; the header says change(value)
import { type ParseIntError, parseInteger } from "#lib/parse";

import { err, ok, type Result } from "#lib/result";

export function map<T, U, E>(
  result: Result<T, E>,
  change: (value: T) => U,
): Result<U, E> {
  return andThen<T, U, E, never>(result, (value) => [value].map(change).map((v) => ok(v))[0] ?? ok(change(value)));
}

export function mapErr<T, E, F>(
  result: Result<T, E>,
  change: (error: E) => F,
): Result<T, F> {
  return result.ok ? result : err(change(result.error));
}

export function andThen<T, U, E, F>(result: Result<T, E>, next: (value: T) => Result<U, F>): Result<U, E | F> { return result.ok ? next(result.value) : result; }

export type TimerError =
  | { readonly kind: "NotANumber"; readonly cause: ParseIntError }
  | { readonly kind: "TooShort" };

function atLeastOne(minutes: number): Result<number, { kind: "TooShort" }> {
  return minutes >= 1 ? ok(minutes) : err({ kind: "TooShort" });
}

export function timerSeconds(text: string): Result<number, TimerError> {
  const minutes = mapErr(
    parseInteger(text),
    (cause) => ({ kind: "NotANumber", cause }) as const,
  );
  const checked = andThen(minutes, atLeastOne);
  return map(checked, (value) => value * 60);
}
