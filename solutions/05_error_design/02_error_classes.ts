// A cinema's booking site picks its advice by searching the error's message
// for words. Then a film called "The Band That Sold Out" opened, and people
// whose card was declined were told to choose another showing.
//
// Give the errors classes that code can tell apart. Both of these are kinds of
// `BookingError`, and the `name` of each is the name of its class:
//
//   new SoldOutError(wanted, left)
//     has the message "wanted 4 seats, 1 left", and the field `left`
//   new PaymentError(film, options)
//     has the message "payment failed for Jaws", and passes on the `cause`
//     in `options`, which may be left out
//
// Then make `advise` go by the class, never by the message or the name:
//
//   a SoldOutError with 0 left   "Choose another showing."
//   any other SoldOutError       "Choose 3 or fewer." (when 3 are left)
//   a PaymentError               "Try another card."
//   any other BookingError       "Ask at the box office."
//   anything else                not ours to handle: throw it again, as it is
//
// Casts (`as`) and `!` are not allowed.

export class BookingError extends Error {
  override name = "BookingError";
}

export class SoldOutError extends BookingError {
  override name = "SoldOutError";
  readonly left: number;

  constructor(wanted: number, left: number) {
    super(`wanted ${wanted} seats, ${left} left`);
    this.left = left;
  }
}

export class PaymentError extends BookingError {
  override name = "PaymentError";

  constructor(film: string, options?: ErrorOptions) {
    super(`payment failed for ${film}`, options);
  }
}

export function advise(thrown: unknown): string {
  if (thrown instanceof SoldOutError) {
    return thrown.left === 0
      ? "Choose another showing."
      : `Choose ${thrown.left} or fewer.`;
  }
  if (thrown instanceof PaymentError) return "Try another card.";
  // The parent comes last, because it matches both of its subclasses too.
  if (thrown instanceof BookingError) return "Ask at the box office.";
  throw thrown;
}
