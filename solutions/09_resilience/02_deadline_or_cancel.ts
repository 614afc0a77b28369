// A shop makes a sales report. It stops when its time is up. It must also stop
// when the user presses Cancel, and then it must not say "the server is slow".
//
// `runReport(task, ms, cancel)` calls `task` once, and never rejects. The
// task's signal is aborted, with any reason, as soon as `cancel` is aborted or
// `ms` have passed. The task may need a moment to stop: always wait for it.
//   - `cancel` is aborted already: do not call the task. Give `Cancelled`.
//   - The task is fulfilled: ok with its value, even after an abort.
//   - It rejects or throws before any abort: `Failed`, with that `cause`.
//   - It rejects after an abort: `Cancelled` or `TimedOut`. If both things
//     have happened by then, give the one that happened first.
//
// `Cancelled` always has the `reason` of `cancel`, which can be any value.
// At the end, leave no `setTimeout` running, and no listener on `cancel`.
//
// `as` and `!` are not allowed.

import { err, ok, type Result } from "#lib/result";

export type Task<T> = (signal: AbortSignal) => Promise<T>;

export type ReportError =
  | { readonly kind: "Cancelled"; readonly reason: unknown }
  | { readonly kind: "TimedOut" }
  | { readonly kind: "Failed"; readonly cause: unknown };

export async function runReport<T>(
  task: Task<T>,
  ms: number,
  cancel: AbortSignal,
): Promise<Result<T, ReportError>> {
  if (cancel.aborted) return err({ kind: "Cancelled", reason: cancel.reason });

  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), ms);
  const signal = AbortSignal.any([cancel, deadline.signal]);

  try {
    return ok(await task(signal));
  } catch (cause) {
    if (!signal.aborted) return err({ kind: "Failed", cause });
    // Both may be aborted by now, but `signal` keeps the first one's reason.
    // `cause` cannot tell us: a task may reject with anything.
    if (signal.reason === deadline.signal.reason) {
      return err({ kind: "TimedOut" });
    }
    return err({ kind: "Cancelled", reason: cancel.reason });
  } finally {
    clearTimeout(timer);
  }
}
