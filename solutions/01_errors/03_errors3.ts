// A shop takes payments from a gift card that holds 50. `pay` is finished: it
// passes its errors up. But `main` only unwraps them, so the cashier's first
// typing mistake crashes the program.
//
// `main` is the top of the program, with nobody to pass an error to. Make it
// report each refused entry, with the error's kind and message, and continue
// with the balance unchanged. Print with `console.log`, exactly this:
//
//   paid 20, 30 left
//   refused "2O" (InvalidDigit): invalid digit found in string
//   refused "45" (LowBalance): the card holds only 30
//   refused "" (Empty): cannot parse integer from empty string
//   paid 30, 0 left
//   entries refused: 3
//
// The tests then call `main` with other entries. Casts (`as`) are forbidden.

import { type ParseIntError, parseInteger, U32 } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

type LowBalance = { readonly kind: "LowBalance"; readonly message: string };

/** Gives the balance that is left after paying the amount in `entry`. */
function pay(
  balance: number,
  entry: string,
): Result<number, ParseIntError | LowBalance> {
  const amount = parseInteger(entry, U32);
  if (!amount.ok) return amount;
  if (amount.value > balance) {
    const message = `the card holds only ${balance}`;
    return err({ kind: "LowBalance", message });
  }
  return ok(balance - amount.value);
}

export function main(entries: string[]): void {
  let balance = 50;
  let refused = 0;
  for (const entry of entries) {
    const payment = pay(balance, entry);
    if (payment.ok) {
      balance = payment.value;
      console.log(`paid ${entry}, ${balance} left`);
    } else {
      // Only the top prints, so `pay` would serve a web page just as well.
      const { kind, message } = payment.error;
      console.log(`refused "${entry}" (${kind}): ${message}`);
      refused += 1;
    }
  }
  console.log(`entries refused: ${refused}`);
}

// The second entry ends in the letter O.
main(["20", "2O", "45", "", "30"]);
