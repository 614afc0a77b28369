import { err, ok, type Result } from "./result.ts";

/** Changes the value of a success. A failure passes through. */
export function map<T, U, E>(
  result: Result<T, E>,
  change: (value: T) => U,
): Result<U, E> {
  return result.ok ? ok(change(result.value)) : result;
}

/** Changes the error of a failure. A success passes through. */
export function mapErr<T, E, const F>(
  result: Result<T, E>,
  change: (error: E) => F,
): Result<T, F> {
  return result.ok ? result : err(change(result.error));
}

/** Takes a next step that can fail too, unless there is a failure already. */
export function andThen<T, U, E, F>(
  result: Result<T, E>,
  next: (value: T) => Result<U, F>,
): Result<U, E | F> {
  return result.ok ? next(result.value) : result;
}

/** The value of a success, or `fallback` for a failure. */
export function unwrapOr<T, E>(result: Result<T, E>, fallback: T): T {
  return result.ok ? result.value : fallback;
}

/** The value of a success. A failure is thrown, as the `cause` of an Error. */
export function unwrapOrThrow<T, E>(result: Result<T, E>): T {
  if (result.ok) return result.value;
  throw new Error("unwrapOrThrow was given a failure", { cause: result.error });
}
