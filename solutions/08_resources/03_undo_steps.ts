// A travel site books a trip in steps: a flight, a hotel, a car. Yesterday
// there was no car, and the customer still paid for the flight and the hotel.
//
// `bookTrip` runs the steps in order, one at a time. If all of them work, it
// gives `ok(undefined)`. When one fails, it runs no more steps. It undoes the
// steps that had finished, one at a time, the last one first. It does not undo
// the step that failed. When the undoing has ended, it gives this error:
//
//   step       the name of the step that failed
//   cause      the reason why it failed
//   notUndone  a `{ step, cause }` for each `undo` that failed, in the order
//              in which you tried them. A person must cancel those by hand.
//
// When an `undo` fails, go on with the others. `run` and `undo` may throw or
// reject, with any value. `bookTrip` never rejects, and does not change the
// list `steps`. Two steps may have the same name.
//
// Casts (`as`) and `!` are not allowed.

import { err, ok, type Result } from "#lib/result";

export type Step = {
  readonly name: string;
  run(): Promise<void>;
  undo(): Promise<void>;
};

export type Failure = { readonly step: string; readonly cause: unknown };

export type TripError = Failure & { readonly notUndone: readonly Failure[] };

export async function bookTrip(
  steps: readonly Step[],
): Promise<Result<undefined, TripError>> {
  const finished: Step[] = [];
  for (const step of steps) {
    try {
      await step.run();
    } catch (cause) {
      const notUndone = await undoAll(finished);
      return err({ step: step.name, cause, notUndone });
    }
    finished.push(step);
  }
  return ok(undefined);
}

// Last first, because a later step may depend on an earlier one.
async function undoAll(finished: readonly Step[]): Promise<Failure[]> {
  const failures: Failure[] = [];
  for (const step of finished.toReversed()) {
    // A `try` for each step, so that one failure does not stop the others.
    try {
      await step.undo();
    } catch (cause) {
      failures.push({ step: step.name, cause });
    }
  }
  return failures;
}
