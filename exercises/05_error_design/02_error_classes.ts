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

// I AM NOT DONE

export class BookingError extends Error {
  override name = "BookingError";
}

// TODO: finish this class.
export class SoldOutError extends Error {
  readonly left: number;

  constructor(wanted: number, left: number) {
    super("sold out");
  }
}

// TODO: and this one.
export class PaymentError extends Error {
  constructor(film: string, options?: ErrorOptions) {
    super(`payment failed for ${film}`);
  }
}

export function advise(thrown: unknown): string {
  // TODO: ask what it is, not what it says.
  const text = String(thrown).toLowerCase();
  if (text.includes("sold out")) return "Choose another showing.";
  if (text.includes("payment")) return "Try another card.";
  return "Ask at the box office.";
}
