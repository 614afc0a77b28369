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
  { firstDelayMs, maxDelayMs, budgetMs }: Policy,
  random: () => number,
): Promise<Result<T, OutOfTime<E>>> {
  const start = Date.now();
  async function go(
    attempts: number,
    size: number,
  ): Promise<Result<T, OutOfTime<E>>> {
    const result = await connect();
    if (result.ok) return result;
    const ms = Math.floor(random() * Math.min(size, maxDelayMs));
    if (Date.now() - start + ms > budgetMs) {
      return err({ kind: "OutOfTime", attempts, last: result.error });
    }
    if (ms > 0) await sleep(ms);
    return go(attempts + 1, size * 2);
  }
  return go(1, firstDelayMs);
}
