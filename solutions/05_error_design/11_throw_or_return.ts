// The search page of a recipe site has it backwards. A visitor who mistypes
// the address crashes it, while a real bug hid for a month behind a polite
// "bad query". Decide who can cause each failure.
//
// `request` comes from the address bar, where anything can be typed. Those
// failures are expected, so return them. The first that applies wins:
//
//   BadQuery    `decodeURIComponent` throws on the query, as it does on "100%"
//   BadPage     `parseInteger` refuses the page, or the page is below 1
//   NoSuchPage  the page is past the last one, which it holds as `last`
//
// `pageSize` and `find` come from our own code. Those failures are bugs:
//
// - A `pageSize` that is not a whole number from 1 up throws a RangeError,
//   such as "invalid page size: 2.5", before the request is even looked at.
// - Whatever `find` throws goes on up untouched, whatever its class.
//
// A success is that page of what `find` gives for the decoded query. Finding
// nothing is no failure at all: there is then one page, and it is empty.
// `find` may keep the array that it gives, so do not change that array.
//
// Leave `SearchError` as it is. Casts (`as`) and `!` are not allowed.

import { parseInteger } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

export type SearchRequest = { readonly query: string; readonly page: string };

export type SearchError =
  | { readonly kind: "BadQuery" }
  | { readonly kind: "BadPage" }
  | { readonly kind: "NoSuchPage"; readonly last: number };

export function search(
  request: SearchRequest,
  pageSize: number,
  find: (words: string) => string[],
): Result<string[], SearchError> {
  // No caller could handle this at run time: somebody has to fix the code.
  if (!Number.isInteger(pageSize) || pageSize < 1) {
    throw new RangeError(`invalid page size: ${pageSize}`);
  }

  // The `try` holds only the call whose failure is expected. With `find` in
  // it too, our own bugs would be blamed on the visitor.
  let words: string;
  try {
    words = decodeURIComponent(request.query);
  } catch {
    return err({ kind: "BadQuery" });
  }

  const page = parseInteger(request.page);
  if (!page.ok || page.value < 1) return err({ kind: "BadPage" });

  const found = find(words);
  const last = Math.max(1, Math.ceil(found.length / pageSize));
  if (page.value > last) return err({ kind: "NoSuchPage", last });

  const start = (page.value - 1) * pageSize;
  return ok(found.slice(start, start + pageSize));
}
