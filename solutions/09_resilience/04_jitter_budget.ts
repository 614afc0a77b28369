// A server restarts, and a thousand ticket machines must connect again. They
// all wait the same time before they try, so they all come back together, and
// the server fails again. They also never stop trying.
//
// Fix `reconnect`. It calls `connect` at once, and returns the first success.
// After each error:
//   - Find `longest`, the limit for this wait. It is `firstDelayMs` after
//     attempt 1, and doubles after each attempt. But it is never more than
//     `maxDelayMs`, not even the first time.
//   - The real wait is `Math.floor(random() * longest)`. Call the `random` that
//     you are given, once after each error. It works like `Math.random`.
//   - If that wait would end more than `budgetMs` after `reconnect` was called,
//     do not wait. Give `OutOfTime`, with the number of `attempts` and the
//     `last` error. The time spent inside `connect` counts too.
//   - Otherwise wait, and try again.
//
// Never stop an attempt that is running: a late success is still a success.
// `connect` never rejects. `as` and `!` are not allowed.

import { err, type Result } from "#lib/result";

export type Policy = {
  readonly firstDelayMs: number;
  readonly maxDelayMs: number;
  readonly budgetMs: number;
};

export type OutOfTime<E> = {
  readonly kind: "OutOfTime";
  readonly attempts: number;
  readonly last: E;
};

function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

export async function reconnect<T, E>(
  connect: () => Promise<Result<T, E>>,
  policy: Policy,
  random: () => number,
): Promise<Result<T, OutOfTime<E>>> {
  // Read a clock: a sum of the waits would miss the time spent in `connect`.
  const deadline = performance.now() + policy.budgetMs;

  for (let attempts = 1; ; attempts++) {
    const result = await connect();
    if (result.ok) return result;

    // The limit comes before the jitter. The other way round, most long waits
    // would be exactly `maxDelayMs`, and the machines would meet again.
    const doubled = policy.firstDelayMs * 2 ** (attempts - 1);
    const longest = Math.min(doubled, policy.maxDelayMs);
    const delay = Math.floor(random() * longest);

    if (performance.now() + delay > deadline) {
      return err({ kind: "OutOfTime", attempts, last: result.error });
    }
    await sleep(delay);
  }
}
