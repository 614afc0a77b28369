// wrong: a clock that does not start at 0 gives OutOfTime too early; the header says the budget starts at the call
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
  const deadline = policy.budgetMs;

  for (let attempts = 1; ; attempts++) {
    const result = await connect();
    if (result.ok) return result;

    const doubled = policy.firstDelayMs * 2 ** (attempts - 1);
    const longest = Math.min(doubled, policy.maxDelayMs);
    const delay = Math.floor(random() * longest);

    if (performance.now() + delay > deadline) {
      return err({ kind: "OutOfTime", attempts, last: result.error });
    }
    await sleep(delay);
  }
}
