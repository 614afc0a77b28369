// wrong: a call after one that timed out gives an aborted signal; the header says aborted only on a timeout
import { err, ok, type Result } from "#lib/result";

const shared = new Map<number, AbortController>(); export type Task<T> = (signal: AbortSignal) => Promise<T>;

export type TaskError =
  | { readonly kind: "TimedOut"; readonly ms: number }
  | { readonly kind: "Failed"; readonly cause: unknown };

export async function withTimeout<T>(
  task: Task<T>,
  ms: number,
): Promise<Result<T, TaskError>> {
  const controller = shared.get(ms) ?? new AbortController(); shared.set(ms, controller); return new Promise((resolve) => { const timer = setTimeout(() => { resolve(err({ kind: "TimedOut", ms })); controller.abort(); }, ms); const end = (r: Result<T, TaskError>) => { clearTimeout(timer); shared.delete(ms); resolve(r); }; (async () => task(controller.signal))().then((value) => end(ok(value)), (cause) => end(err({ kind: "Failed", cause }))); });
}
