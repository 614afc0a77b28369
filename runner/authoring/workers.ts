import type { Checker } from "../check/checker.ts";
import { mapOnAllCores } from "../check/lanes.ts";
import { explain } from "../explain/explain.ts";

/** How a long check gets its work done, and tells the user how it is going. */
export type Workers = {
  say(message: string): void;
  map<Item, Result>(
    label: string,
    items: readonly Item[],
    work: (item: Item, checker: Checker) => Promise<Result>,
  ): Promise<Result[]>;
};

export type Reporter = {
  say(message: string): void;
  progress(label: string): (done: number, total: number) => void;
};

/** A lone item goes to `warm`, if there is one: starting an engine takes longer than the check. */
export function workersFor(root: string, { say, progress }: Reporter, warm?: Checker): Workers {
  return {
    say,
    async map(label, items, work) {
      const [first] = items;
      if (warm && items.length === 1 && first !== undefined) return [await work(first, warm)];
      const advance = progress(label);
      let done = 0;
      advance(done, items.length);
      return mapOnAllCores(
        root,
        items,
        async (item, checker) => {
          const result = await work(item, checker);
          advance(++done, items.length);
          return result;
        },
        { explain },
      );
    },
  };
}
