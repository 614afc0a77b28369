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
  const own = new AbortController();
  let first: ReportError | undefined;
  const stop = (why: ReportError) => {
    first ??= why;
    own.abort();
  };
  const onCancel = () => stop({ kind: "Cancelled", reason: cancel.reason });
  cancel.addEventListener("abort", onCancel);
  AbortSignal.timeout(ms).onabort = () => stop({ kind: "TimedOut" });
  try {
    return ok(await task(own.signal));
  } catch (cause) {
    return err(first ?? { kind: "Failed", cause });
  } finally {
    cancel.removeEventListener("abort", onCancel);
  }
}
