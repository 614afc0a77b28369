// A journey planner gives each route search a time limit. Its `withTimeout`
// looks right, yet searches that timed out go on using the server, and after
// a quick search the program will not exit until the limit has passed.
//
// `withTimeout(task, ms)` calls `task` with a signal, and never rejects:
//   - The task is fulfilled in time: ok with its value, at once.
//   - It rejects or throws in time: `Failed`, with that as the `cause`.
//   - `ms` pass first: the signal is aborted, and the result is `TimedOut`
//     with `ms`. That holds for a task that ignores the signal, and for one
//     that rejects the moment it is aborted.
//   - The signal is aborted only on a timeout, and no timer is left running.
//
// Use `setTimeout`, as you cannot stop the timer of `AbortSignal.timeout`. `ms`
// is never more than `setTimeout` can take (2 ** 31 - 1, almost 25 days).
//
// `as` and `!` are not allowed.

import { err, ok, type Result } from "#lib/result";

export type Task<T> = (signal: AbortSignal) => Promise<T>;

export type TaskError =
  | { readonly kind: "TimedOut"; readonly ms: number }
  | { readonly kind: "Failed"; readonly cause: unknown };

export async function withTimeout<T>(
  task: Task<T>,
  ms: number,
): Promise<Result<T, TaskError>> {
  const controller = new AbortController();

  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<Result<T, TaskError>>((resolve) => {
    timer = setTimeout(() => {
      // Win the race first: aborting may make the task reject.
      resolve(err({ kind: "TimedOut", ms }));
      controller.abort();
    }, ms);
  });

  // The signal stops a task that listens. The race frees the caller from one
  // that does not, and handles its rejection if that comes later.
  try {
    return await Promise.race([task(controller.signal).then(ok), deadline]);
  } catch (cause) {
    return err({ kind: "Failed", cause });
  } finally {
    clearTimeout(timer);
  }
}
