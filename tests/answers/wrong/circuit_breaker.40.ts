// wrong: a success that started before a failure and ends after it gives no reset; the header says a call counts when it ends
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
  let era = 0;
  let failures = 0;
  let openedAt: number | null = null;
  let trying = false;
  const open = () => { era++; openedAt = performance.now(); };
  return async () => {
    if (openedAt !== null) {
      if (trying || performance.now() - openedAt < policy.pauseMs) return err({ kind: "Refused" });
      trying = true;
      const trial = await attempt(task);
      trying = false;
      if (trial.ok) { openedAt = null; failures = 0; } else open();
      return trial;
    }
    const mine = era;
    const before = failures;
    const result = await attempt(task);
    if (mine !== era) return result;
    if (result.ok) failures = Math.max(0, failures - before);
    else if (++failures >= policy.maxFailures) open();
    return result;
  };
}
