// A cinema's booking page says "Something went wrong" both when a film is sold
// out and when a smaller group would fit. It cannot do better, because
// `reserve` answers `undefined` to both.
//
// The return type of `reserve` now says that it gives a Result. Make the body
// give one, then make `bookingMessage` use that Result.
//
//   when                    reserve gives       bookingMessage gives
//   no seat is free         error "SoldOut"     "Sold out"
//   some, but too few       error "NotEnough"   "Try a smaller group"
//   there are enough        the seats left      "Booked! Seats left: 3"
//
// Taking the very last seats is a success, with 0 left. `wanted` is always 1
// or more. Casts (`as`) are forbidden here.

import { err, ok, type Result } from "#lib/result";

export type BookingError = { readonly kind: "SoldOut" | "NotEnough" };

export function reserve(
  wanted: number,
  free: number,
): Result<number, BookingError> {
  if (free === 0) return err({ kind: "SoldOut" });
  if (wanted > free) return err({ kind: "NotEnough" });
  return ok(free - wanted);
}

export function bookingMessage(wanted: number, free: number): string {
  const booking = reserve(wanted, free);
  // `ok` is separate from the value, so 0 seats left is not a failure.
  if (booking.ok) return `Booked! Seats left: ${booking.value}`;
  return booking.error.kind === "SoldOut" ? "Sold out" : "Try a smaller group";
}
