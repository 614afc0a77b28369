// A recipe site lets people share a search as a link. A search for "mac &
// cheese" arrives as "mac ", and the site accepts links to other sites.
//
// `makeLink(search)` gives a link to `SITE` with the path "/search". Its query
// has the text as `q`, one `tag` for each tag in order, and nothing else:
//   https://recipes.example/search?q=soup&tag=quick&tag=vegan
// Every text and tag must come back unchanged when the link is read. A space
// may be written as "+" or "%20". `SITE` is the constant below.
//
// `readLink(link)` never throws. It gives the first of these that applies:
//   - `BadUrl`, if `new URL` refuses the link.
//   - `OtherSite`, if the link's origin is not `SITE`.
//   - `MissingText` if the query has no `q`, or `RepeatedText` if it has more
//     than one. An empty `q` is fine.
//   - Otherwise ok, with the text and all the tags in order (perhaps none).
//     Ignore the path, other names in the query, and the part after "#".
//
// `as` and `!` are not allowed.

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

const SITE = "https://recipes.example";

export type Search = {
  readonly text: string;
  readonly tags: readonly string[];
};

export type LinkError = {
  readonly kind: "BadUrl" | "OtherSite" | "MissingText" | "RepeatedText";
};

export function makeLink(search: Search): string {
  // TODO: "&", "#", "+" and "%" have a meaning of their own in a link.
  const tags = search.tags.map((tag) => `&tag=${tag}`).join("");
  return `${SITE}/search?q=${search.text}${tags}`;
}

export function readLink(link: string): Result<Search, LinkError> {
  // TODO: Let `URL` take the link apart, and then check the parts.
  if (!link.startsWith(SITE)) return err({ kind: "OtherSite" });
  return ok({ text: link.split("q=")[1] ?? "", tags: [] });
}
