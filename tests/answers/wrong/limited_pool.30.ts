// wrong: 12 items give values in the order 0, 1, 10, 11, 2; the header says the order of items
import { err, ok, type Result } from "#lib/result";

export type Failure = { readonly index: number; readonly cause: unknown };

export async function mapLimited<T, U>(
  items: readonly T[],
  limit: number,
  work: (item: T) => Promise<U>,
): Promise<Result<readonly U[], Failure>> {
  const queue = items.entries();
  const values: [number, U][] = [];
  let first: Failure | undefined;
  async function worker(): Promise<void> {
    for (const [index, item] of queue) {
      if (first) return;
      try {
        values.push([index, await work(item)]);
      } catch (cause) {
        first ??= { index, cause };
      }
    }
  }
  const workers: Promise<void>[] = [];
  for (let n = 0; n < Math.min(limit, items.length); n++) workers.push(worker());
  await Promise.all(workers);
  if (first) return err(first);
  return ok(values.sort().map(([, v]) => v));
}
