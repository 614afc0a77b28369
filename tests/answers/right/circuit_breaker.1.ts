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
  let mode: State["kind"] = "Closed";
  let round = 0;
  let failures = 0;
  let openedAt = 0;
  return async () => {
    if (mode === "Open" && Date.now() - openedAt >= policy.pauseMs) {
      mode = "Trial";
    } else if (mode !== "Closed") return err({ kind: "Refused" });
    const mine = round;
    const result = await Promise.resolve().then(() => attempt(task));
    if (mine !== round) return result;
    failures = result.ok ? 0 : failures + 1;
    mode = failures < policy.maxFailures ? "Closed" : "Open";
    if (mode === "Open") {
      round++;
      openedAt = Date.now();
    }
    return result;
  };
}
