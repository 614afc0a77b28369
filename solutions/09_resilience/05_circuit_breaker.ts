// A shop's pages ask another service for customer reviews. When that service
// is down, every page waits for it, and it is too busy to recover.
//
// `withBreaker(task, policy)` gives a function to call in place of `task`. That
// function never rejects. When it calls `task`, it gives ok with the value, or
// `Failed` with what the task rejected with or threw. Each breaker has a state:
//   - Closed, at the start: every call goes to `task`. After `maxFailures`
//     failures, the breaker opens. A success sets the count to 0. A call
//     counts when it ends, not when it starts.
//   - Open: a call gives `Refused` at once, and `task` is not called. When
//     `pauseMs` or more have passed since it opened, the next call is a trial.
//   - Trial: that one call goes to `task`. Until it ends, others are `Refused`.
//     If it succeeds, the breaker closes, with the count at 0. If it fails,
//     the breaker opens again, and a new pause starts.
//
// A slow call from before the breaker opened may end during Open or Trial. Its
// caller gets its result, but it does not change the state. If it ends after
// the breaker has closed again, you may count it or not.
//
// Set no timers: read `performance.now()`. `as` and `!` are not allowed.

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
    // The breaker opened while this call was running, so its news is old.
    if (state.kind !== "Closed" && !isTrial) return;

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
    // This comes before any `await`, so the very next call already sees it.
    if (isTrial) state = { kind: "Trial" };
    else if (state.kind !== "Closed") return err({ kind: "Refused" });

    const result = await attempt(task);
    record(result.ok, isTrial);
    return result;
  };
}
