import { err, ok, type Result } from "#lib/result";

export type Step = {
  readonly name: string;
  run(): Promise<void>;
  undo(): Promise<void>;
};

export type Failure = { readonly step: string; readonly cause: unknown };

export type TripError = Failure & { readonly notUndone: readonly Failure[] };

export async function bookTrip(steps: readonly Step[]): Promise<Result<undefined, TripError>> {
  const [first, ...rest] = steps;
  if (!first) return ok(undefined);
  try {
    await first.run();
  } catch (cause) {
    return err(Object.assign(new Error("no trip", { cause }), { step: first.name, cause, notUndone: [] }));
  }
  const later = await bookTrip(rest);
  if (later.ok) return later;
  try {
    await first.undo();
    return later;
  } catch (cause) {
    const notUndone = [...later.error.notUndone, { step: first.name, cause }];
    return err({ step: later.error.step, cause: later.error.cause, notUndone });
  }
}
