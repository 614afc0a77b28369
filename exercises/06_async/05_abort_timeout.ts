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

// I AM NOT DONE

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

  // TODO: Nobody tells the task that its time is up.
  const deadline = new Promise<Result<T, TaskError>>((resolve) => {
    setTimeout(() => {
      resolve(err({ kind: "TimedOut", ms }));
    }, ms);
  });

  // TODO: The task may fail, and the timer runs on after a quick task.
  return Promise.race([task(controller.signal).then(ok), deadline]);
}
