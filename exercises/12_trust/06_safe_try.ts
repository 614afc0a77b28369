// A cinema sells seats online. `book` has three steps that can fail, and the
// last needs values from the others. With `andThen`, each callback would be
// inside the one before. Write it with neverthrow's `safeTry` instead.
//
// `book` gives `NoSeats` if `texts` is empty. Otherwise:
//   1. It reads every text with `readSeat`. If any are bad, it gives
//      `BadSeats`, with all the bad `texts` in order.
//   2. It asks for the price of each seat, once. It asks for all of them before
//      it waits for an answer. If any fail, it gives the error of the one that
//      is first in the list, even if another failed sooner.
//   3. It charges the sum of the prices, once, even if that is 0. If that
//      fails, it gives that error.
// After a step fails, no later step starts. A success has the `seats` in order,
// the `total`, and the `receipt` that `charge` gave. No seat is in `texts`
// twice, and the cinema's methods never throw or reject.
//
// `as`, `!` and the course's own Result and combinators are not allowed.

// I AM NOT DONE

import {
  type Err,
  err,
  ok,
  type Result,
  type ResultAsync,
  safeTry,
} from "neverthrow";

export type Seat = { readonly row: string; readonly number: number };

export type Taken = { readonly kind: "Taken"; readonly seat: Seat };
export type Declined = { readonly kind: "Declined"; readonly reason: string };

export type Cinema = {
  priceOf(seat: Seat): ResultAsync<number, Taken>;
  /** Gives a receipt. */
  charge(cents: number): ResultAsync<string, Declined>;
};

export type Booking = {
  readonly seats: readonly Seat[];
  readonly total: number;
  readonly receipt: string;
};

export type BookError =
  | { readonly kind: "NoSeats" }
  | { readonly kind: "BadSeats"; readonly texts: readonly string[] }
  | Taken
  | Declined;

/** A generator that stops with a `BookError`, or returns a `Result`. */
type Steps = AsyncGenerator<Err<never, BookError>, Result<Booking, BookError>>;

/** Reads a seat such as "C12". The error is the text itself. */
function readSeat(text: string): Result<Seat, string> {
  return /^[A-Z][1-9]\d?$/.test(text)
    ? ok({ row: text.charAt(0), number: Number(text.slice(1)) })
    : err(text);
}

export function book(
  cinema: Cinema,
  texts: readonly string[],
): ResultAsync<Booking, BookError> {
  return safeTry(async function* (): Steps {
    // TODO: Read the seats and add up their prices. For now, nobody pays.
    const receipt = yield* cinema.charge(0);
    return ok({ seats: [], total: 0, receipt });
  });
}
