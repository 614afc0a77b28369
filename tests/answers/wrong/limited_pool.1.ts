// wrong: an undefined item stops the work; the header says work is called for each item
import { err, ok, type Result } from "#lib/result";

export type Failure = { readonly index: number; readonly cause: unknown };

export async function mapLimited<T, U>(
  items: readonly T[],
  limit: number,
  work: (item: T) => Promise<U>,
): Promise<Result<readonly U[], Failure>> {
  const queue = items.entries();
  const values: U[] = [];
  let failure: Failure | undefined;

  async function worker(): Promise<void> {
    for (const [index, item] of queue) {
      if (failure || item === undefined) return;
      try {
        values[index] = await work(item);
      } catch (cause) {
        failure ??= { index, cause };
      }
    }
  }

  await Promise.all(items.slice(0, limit).map(() => worker()));
  return failure ? err(failure) : ok(values);
}
