// For the type checks in test files. Only the compiler reads these calls.

/** Stands for any value that `fn` accepts as its first argument. */
export function firstParameter<F extends (...args: never[]) => unknown>(
  fn: F,
): Parameters<F>[0] {
  throw new Error(`firstParameter(${fn.name}) must never be called`);
}

/** Stands for any value that `fn` accepts as its second argument. */
export function secondParameter<F extends (...args: never[]) => unknown>(
  fn: F,
): Parameters<F>[1] {
  throw new Error(`secondParameter(${fn.name}) must never be called`);
}
