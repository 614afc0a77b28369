// wrong: book(cinema, ["F1"]) with a free seat charges nothing; the header says it charges even 0
import { type Err, err, ok, Result, ResultAsync, safeTry } from "neverthrow";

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
    if (texts.length === 0) return err({ kind: "NoSeats" });

    const seats = yield* Result.combineWithAllErrors(
      texts.map(readSeat),
    ).mapErr((bad): BookError => ({ kind: "BadSeats", texts: bad }));

    const prices = yield* ResultAsync.combine(
      seats.map((seat) => cinema.priceOf(seat)),
    );
    const total = prices.reduce((sum, price) => sum + price, 0);

    const receipt = total === 0 ? "" : yield* cinema.charge(total);
    return ok({ seats, total, receipt });
  });
}
