// A theatre sells tickets in two steps. Its own `reserve` returns a Result.
// The payment company's `charge` rejects instead, and for some cards it throws
// before it has even returned a promise. Give callers one way to see both.
//
// Write `attempt(action, toError)`. It calls `action` once and gives
//   - ok with the value, if the promise is fulfilled
//   - err with `toError(thrown)`, if the promise rejects or `action` throws
//
// Then write `buyTicket`: reserve a seat for the show, then charge its price.
//   - Both work: ok with `{ seat, receipt }`, and no other fields.
//   - `reserve` gives an error: pass it on, and charge nothing.
//   - `charge` fails: `PaymentFailed`, with what was thrown as the `cause`.
//   - `reserve` rejects: that is a bug of ours, not a failed payment. Let
//     `buyTicket` reject with the same reason.
//
// `as` and `!` are not allowed.

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

export type SoldOut = { readonly kind: "SoldOut"; readonly show: string };
export type PaymentFailed = {
  readonly kind: "PaymentFailed";
  readonly cause: unknown;
};

export type Reservation = { readonly seat: string; readonly cents: number };
export type Ticket = { readonly seat: string; readonly receipt: string };

export type BoxOffice = {
  reserve(show: string): Promise<Result<Reservation, SoldOut>>;
  /** Takes the money, and gives the number of the receipt. */
  charge(cents: number): Promise<string>;
};

export async function attempt<T, E>(
  action: () => Promise<T>,
  toError: (thrown: unknown) => E,
): Promise<Result<T, E>> {
  // TODO: A failure of `action` still escapes as a rejection.
  return ok(await action());
}

export async function buyTicket(
  office: BoxOffice,
  show: string,
): Promise<Result<Ticket, SoldOut | PaymentFailed>> {
  // TODO: Reserve, then charge.
  return err({ kind: "SoldOut", show });
}
