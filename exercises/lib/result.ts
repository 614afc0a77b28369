/** A success, with the value that was asked for. */
export type Ok<T> = { readonly ok: true; readonly value: T };

/** A failure, with the reason. */
export type Err<E> = { readonly ok: false; readonly error: E };

/**
 * What a function returns when it can fail. Check `result.ok` first: only then
 * does TypeScript let you read `result.value` or `result.error`.
 */
export type Result<T, E> = Ok<T> | Err<E>;

export function ok<T>(value: T): Ok<T> {
  return { ok: true, value };
}

// `const E` keeps `err({ kind: "Zero" })` from widening to `{ kind: string }`.
export function err<const E>(error: E): Err<E> {
  return { ok: false, error };
}
