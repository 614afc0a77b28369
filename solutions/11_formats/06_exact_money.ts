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

import { err, ok, type Result } from "#lib/result";

export type BadAmount = { readonly kind: "BadAmount" };

export function parseAmount(text: string): Result<bigint, BadAmount> {
  const match = /^(-?[0-9]+)(?:\.([0-9]{1,2}))?$/.exec(text);
  if (match === null) return err({ kind: "BadAmount" });
  // Join the digits as text. Then the sign of "-0.05" covers the cents too.
  const [, whole, fraction = ""] = match;
  return ok(BigInt(`${whole}${fraction.padEnd(2, "0")}`));
}

export function splitBill(cents: bigint, people: number): readonly bigint[] {
  // A refund is split like a bill, so each person gets back what they paid.
  if (cents < 0n) return splitBill(-cents, people).map((share) => -share);

  const share = cents / BigInt(people);
  const leftOver = cents % BigInt(people);
  const shares: bigint[] = [];
  for (let person = 0; person < people; person++) {
    shares.push(person < leftOver ? share + 1n : share);
  }
  return shares;
}
