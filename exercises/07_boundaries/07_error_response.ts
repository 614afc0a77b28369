// A recipe site's API answers every failure with status 500 and the whole
// error as JSON. Visitors have been shown SQL, and can find out who has an
// account by watching for `UnknownUser`.
//
// Fix `respond`, which runs a handler and never rejects. A success stays
// status 200, with the value as JSON. For the rest, send exactly this JSON:
//
//   Invalid         400  { error: "invalid_request", fields }
//   UnknownUser     401  { error: "bad_credentials" }
//   WrongPassword   401  the very same, so that nobody can tell them apart
//   NotFound        404  { error: "not_found" }
//   RateLimited     429  { error: "slow_down" }, and a Retry-After header with
//                        the wait in whole seconds, rounded up
//   Database        500  { error: "internal", requestId }
//
// If the handler throws or rejects, answer as for `Database`. Add no other
// headers. For a 500, and only then, call `log` once with the `requestId` and
// the error or the thrown value, untouched, so that support can look it up.
//
// Turning a value into JSON can throw too, as it does for a bigint. That is
// also a 500. `log` never throws. The Content-Type header is not checked.
//
// `as` and `!` are not allowed.

// I AM NOT DONE

import type { Result } from "#lib/result";

export type AppError =
  | { readonly kind: "Invalid"; readonly fields: readonly string[] }
  | { readonly kind: "UnknownUser"; readonly email: string }
  | { readonly kind: "WrongPassword"; readonly userId: number }
  | { readonly kind: "NotFound"; readonly table: string }
  | { readonly kind: "RateLimited"; readonly waitMs: number }
  | { readonly kind: "Database"; readonly query: string };

export type Handler = () => Promise<Result<object, AppError>>;

export type Context = {
  readonly requestId: string;
  log(requestId: string, problem: unknown): void;
};

export async function respond(
  handler: Handler,
  context: Context,
): Promise<Response> {
  // TODO: Decide what the client may see, and what goes to the log.
  try {
    const result = await handler();
    if (result.ok) return Response.json(result.value);
    return Response.json(result.error, { status: 500 });
  } catch (thrown) {
    return Response.json({ error: String(thrown) }, { status: 500 });
  }
}
