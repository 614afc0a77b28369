// wrong: an undo that throws at once gives a rejection; the header says bookTrip never rejects
import { err, ok, type Result } from "#lib/result";

export type Step = {
  readonly name: string;
  run(): Promise<void>;
  undo(): Promise<void>;
};

export type Failure = { readonly step: string; readonly cause: unknown };

export type TripError = Failure & { readonly notUndone: readonly Failure[] };

export async function bookTrip(steps: readonly Step[]): Promise<Result<undefined, TripError>> {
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
async function undoAll(finished: readonly Step[]): Promise<Failure[]> {
  const failures: Failure[] = [];
  for (const step of finished.toReversed()) {
    await step.undo().catch((cause) => failures.push({ step: step.name, cause }));
  }
  return failures;
}
