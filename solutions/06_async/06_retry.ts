// A dental clinic sends reminders by text message. When the gateway is
// busy, a second try often works. When the number does not exist, no number of
// tries will help, and each one is billed.
//
// Write `sendWithRetry`. It calls `send` straight away, and at most
// `policy.attempts` times in all (that is always 1 or more). `policy` is
// readonly: do not change it.
//   - A success is returned at once.
//   - So is `BadNumber` or `OptedOut`, unchanged, even on the last attempt.
//   - After `Busy`, wait and try again. The wait is `firstDelayMs` after
//     attempt 1, twice that after attempt 2, four times after attempt 3...
//   - After `RateLimited`, wait exactly its `retryAfterMs` instead, even if
//     that is 0. It counts as an attempt like any other.
//   - If the last attempt is `Busy` or `RateLimited`, do not wait. Give
//     `GaveUp`, with the number of `attempts` and the `last` error.
//   - If `send` rejects, that is a bug: let it through, and do not retry.
//
// `sleep` does the waiting. The tests use a fake clock, so it takes no time.
// `as` and `!` are not allowed.

import { err, type Result } from "#lib/result";

export type Temporary =
  | { readonly kind: "Busy" }
  | { readonly kind: "RateLimited"; readonly retryAfterMs: number };

export type Permanent =
  { readonly kind: "BadNumber" } | { readonly kind: "OptedOut" };

export type GaveUp = {
  readonly kind: "GaveUp";
  readonly attempts: number;
  readonly last: Temporary;
};

export type Policy = {
  readonly attempts: number;
  readonly firstDelayMs: number;
};

/** The gateway's answer: the id of the message, or why it was not sent. */
export type Answer = Result<string, Temporary | Permanent>;

function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

export async function sendWithRetry(
  send: () => Promise<Answer>,
  policy: Policy,
): Promise<Result<string, Permanent | GaveUp>> {
  for (let attempt = 1; ; attempt++) {
    const answer = await send();
    if (answer.ok) return answer;

    // Permanent errors go first, so that none is reported as `GaveUp`. Add a
    // new one, and `last` below stops compiling until it is listed here.
    const { error } = answer;
    if (error.kind === "BadNumber" || error.kind === "OptedOut") {
      return err(error);
    }
    if (attempt >= policy.attempts) {
      return err({ kind: "GaveUp", attempts: attempt, last: error });
    }

    await sleep(
      error.kind === "RateLimited"
        ? error.retryAfterMs
        : policy.firstDelayMs * 2 ** (attempt - 1),
    );
  }
}
