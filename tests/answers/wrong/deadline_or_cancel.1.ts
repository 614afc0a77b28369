// wrong: a cancel whose reason is a TimeoutError gives TimedOut; the header says Cancelled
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
    if (signal.reason instanceof DOMException) {
      return err({ kind: "TimedOut" });
    }
    return err({ kind: "Cancelled", reason: cancel.reason });
  } finally {
    clearTimeout(timer);
  }
}
