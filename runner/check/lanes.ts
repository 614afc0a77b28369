import { availableParallelism } from "node:os";
import { Checker, type CheckerOptions } from "./checker.ts";

/** Does `work` for every item, with one Checker on each core. The results are in the items' order. */
export async function mapOnAllCores<Item, Result>(
  root: string,
  items: readonly Item[],
  work: (item: Item, checker: Checker) => Promise<Result>,
  options: CheckerOptions,
): Promise<Result[]> {
  const results: Result[] = [];
  // One iterator for all lanes: each takes the next item when it is free.
  const remaining = items.entries();
  const checkers = Array.from(
    { length: Math.min(availableParallelism(), items.length) },
    () => new Checker(root, options),
  );
  try {
    await Promise.all(
      checkers.map(async (checker) => {
        for (const [index, item] of remaining) results[index] = await work(item, checker);
      }),
    );
    return results;
  } finally {
    await Promise.all(checkers.map((checker) => checker.close()));
  }
}
