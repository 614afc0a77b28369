// wrong: an old call that ends during the trial changes the state; the header says it does not
import { err, ok, type Result } from "#lib/result";

export type Policy = { readonly maxFailures: number; readonly pauseMs: number };

export type CallError =
  | { readonly kind: "Refused" }
  | { readonly kind: "Failed"; readonly cause: unknown };

type State =
  | { readonly kind: "Closed"; readonly failures: number }
  | { readonly kind: "Open"; readonly until: number }
  | { readonly kind: "Trial" };

async function attempt<T>(
  task: () => Promise<T>,
): Promise<Result<T, CallError>> {
  try {
    return ok(await task());
  } catch (cause) {
    return err({ kind: "Failed", cause });
  }
}

export function withBreaker<T>(
  task: () => Promise<T>,
  policy: Policy,
): () => Promise<Result<T, CallError>> {
  let state: State = { kind: "Closed", failures: 0 };

  /** Changes the state after a call has ended. */
  function record(succeeded: boolean, isTrial: boolean): void {
    if (state.kind === "Open" && !isTrial) return;

    if (succeeded) {
      state = { kind: "Closed", failures: 0 };
    } else if (
      state.kind === "Closed" &&
      state.failures + 1 < policy.maxFailures
    ) {
      state = { kind: "Closed", failures: state.failures + 1 };
    } else {
      state = { kind: "Open", until: performance.now() + policy.pauseMs };
    }
  }

  return async () => {
    const isTrial = state.kind === "Open" && performance.now() >= state.until;
    if (isTrial) state = { kind: "Trial" };
    else if (state.kind !== "Closed") return err({ kind: "Refused" });

    const result = await attempt(task);
    record(result.ok, isTrial);
    return result;
  };
}
