import { err, ok, type Result } from "#lib/result";

export type Failure = { readonly index: number; readonly cause: unknown };

export async function mapLimited<T, U>(
  items: readonly T[],
  limit: number,
  work: (item: T) => Promise<U>,
): Promise<Result<readonly U[], Failure>> {
  const running = new Set<Promise<void>>();
  const failures: Failure[] = [];
  const values: U[] = [];
  for (const [index, item] of items.entries()) {
    if (running.size >= limit) await Promise.race(running);
    if (failures.length > 0) break;
    const job: Promise<void> = work(item)
      .then(
        (value) => void (values[index] = value),
        (cause) => void failures.push({ index, cause }),
      )
      .then(() => void running.delete(job));
    running.add(job);
  }
  await Promise.all(running);
  return failures[0] ? err(failures[0]) : ok(values);
}
