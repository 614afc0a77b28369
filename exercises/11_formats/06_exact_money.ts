// An app splits bills between friends. It reads "19.99" as 1998 cents, and when
// three people share 10.00, one cent disappears. Amounts are whole cents in a
// bigint, and can be of any size. A refund is a negative amount.
//
// `parseAmount(text)` gives the exact cents. The text is an optional "-", one
// or more digits 0 to 9, and then an optional dot with one or two digits. So
// "2.5" and "02.50" are 250n. Any other text is `BadAmount`. Never round.
//
// `splitBill(cents, people)` gives one share for each person. `people` is a
// whole number, 1 or more.
//   - The shares add up to exactly `cents`.
//   - No two shares differ by more than one cent.
//   - The first people get the cents that are left over. So 100n for three is
//     [34n, 33n, 33n], and -100n is [-34n, -33n, -33n].
//
// `as` and `!` are not allowed.

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

export type BadAmount = { readonly kind: "BadAmount" };

export function parseAmount(text: string): Result<bigint, BadAmount> {
  // TODO: 19.99 * 100 is 1998.9999999999998. Do not go through a number.
  const amount = Number(text);
  if (!Number.isFinite(amount)) return err({ kind: "BadAmount" });
  return ok(BigInt(Math.trunc(amount * 100)));
}

export function splitBill(cents: bigint, people: number): readonly bigint[] {
  const share = cents / BigInt(people);
  const shares: bigint[] = [];
  for (let person = 0; person < people; person++) {
    // TODO: The division dropped the cents that were left over.
    shares.push(share);
  }
  return shares;
}
