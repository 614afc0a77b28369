// A harbour's display board fetches tide tables. When a station is unknown,
// it shows the server's error as though that were a table. When the server
// has crashed, it tells the harbour master to check the network cable.
//
// Make `getJson` tell the failures apart. It requests `url` once, with the
// `fetch` that it is given, and never rejects:
//   - `fetch` rejects: `Network`, with the reason as the `cause`.
//   - Status 404: `NotFound`, with the `url`.
//   - Any other status outside 200 to 299: `BadStatus`, with the `status`.
//     For these two, it makes no difference what the body is, or if it breaks.
//   - The connection breaks while the body is being read: `Network` again.
//   - The body arrives, but is empty or not JSON: `BadJson`, with the
//     SyntaxError as the `cause`.
//   - Otherwise: ok with the parsed value. It stays `unknown`; checking its
//     shape is the subject of the next chapter.
//
// `as` and `!` are not allowed.

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

/** As much of the global `fetch` as is needed here. The tests pass a fake. */
export type Fetch = (url: string) => Promise<Response>;

export type FetchError =
  | { readonly kind: "Network"; readonly cause: unknown }
  | { readonly kind: "NotFound"; readonly url: string }
  | { readonly kind: "BadStatus"; readonly status: number }
  | { readonly kind: "BadJson"; readonly cause: unknown };

export async function getJson(
  fetch: Fetch,
  url: string,
): Promise<Result<unknown, FetchError>> {
  // TODO: This trusts every answer, and blames the network for the rest.
  try {
    const response = await fetch(url);
    return ok(await response.json());
  } catch (cause) {
    return err({ kind: "Network", cause });
  }
}
