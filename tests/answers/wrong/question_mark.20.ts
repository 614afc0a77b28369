// wrong: a finally block that fails in its turn leaves the outer finally unrun; the header says the finally blocks must have run
import { err, ok, type Result } from "#lib/result";

/** A generator that may stop with an E, and otherwise returns a Result. */
export type Steps<T, E> = Generator<E, Result<T, E>>;

/** For `yield*`: returns a success's value, or yields a failure's error. */
export function* attempt<T, E>(result: Result<T, E>): Generator<E, T> {
  if (result.ok) return result.value;
  yield result.error;
  throw new Error("resumed after a failure");
}

export type BrewError = { readonly kind: "NoBeans" | "NoWater" | "NoCup" };

export type Machine = {
  lock(): void;
  unlock(): void;
  grind(): Result<number, BrewError>;
  heat(): Result<number, BrewError>;
  pour(grams: number, degrees: number): Result<string, BrewError>;
};

export function* brew(machine: Machine): Steps<string, BrewError> {
  machine.lock();
  try {
    const grams = yield* attempt(machine.grind());
    const degrees = yield* attempt(machine.heat());
    const drink = yield* attempt(machine.pour(grams, degrees));
    return ok(drink);
  } finally {
    machine.unlock();
  }
}

export function run<T, E>(body: () => Steps<T, E>): Result<T, E> {
  const steps = body();
  const first = steps.next();
  if (first.done) return first.value;
  const failure = err(first.value);
  // A finally block may itself yield, so keep closing until the end.
  steps.return(failure);
  return failure;
}
