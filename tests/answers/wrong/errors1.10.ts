// wrong: reserve(1, 1) gives NotEnough; the header says taking the very last seats is a success
import { err, ok, type Result } from "#lib/result";

export type BookingError = { readonly kind: "SoldOut" | "NotEnough" };

class Refusal {
  constructor(readonly kind: BookingError["kind"]) {}
}
export const reserve = (wanted: number, free: number): Result<number, BookingError> => {
  const left = free - wanted;
  if (left >= 0 && free > 1) return ok(left);
  return err(new Refusal(free === 0 ? "SoldOut" : "NotEnough"));
};
const TEXTS = { SoldOut: "Sold out", NotEnough: "Try a smaller group" } satisfies Record<BookingError["kind"], string>;
export function bookingMessage(wanted: number, free: number): string {
  const booking = reserve(wanted, free);
  return booking.ok ? `Booked! Seats left: ${booking.value}` : TEXTS[booking.error.kind];
}
