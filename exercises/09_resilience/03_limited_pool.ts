// A photo app uploads a whole album at once. The server refuses so many
// connections. And when one upload fails, the app shows the error while
// hundreds of others are still running.
//
// Fix `mapLimited(items, limit, work)`. It never rejects. `work` is an async
// function, and `limit` is a whole number, 1 or more.
//   - Call `work` once for each item, in order. Do not change `items`.
//   - Keep `limit` calls running, and never more: when one ends, start the
//     next item at once.
//   - If all are fulfilled: ok with the values, in the order of `items`.
//     With no items, that is an empty list.
//   - After a call rejects, start no more. Wait for those that are still
//     running. Then give the `index` and `cause` of the one that failed first
//     in time.
//
// `as` and `!` are not allowed.

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

export type Failure = { readonly index: number; readonly cause: unknown };

export async function mapLimited<T, U>(
  items: readonly T[],
  limit: number,
  work: (item: T) => Promise<U>,
): Promise<Result<readonly U[], Failure>> {
  // TODO: This starts every item at once, and rejects if one of them fails.
  return ok(await Promise.all(items.map((item) => work(item))));
}
