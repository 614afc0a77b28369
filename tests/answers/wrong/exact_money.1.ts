// wrong: -2n for three gives [0n, 0n, 0n]; the header says that the shares add up
import { err, ok, type Result } from "#lib/result";

export type BadAmount = { readonly kind: "BadAmount" };

export function parseAmount(text: string): Result<bigint, BadAmount> {
  const match = /^(-?[0-9]+)(?:\.([0-9]{1,2}))?$/.exec(text);
  if (match === null) return err({ kind: "BadAmount" });
  const [, whole, fraction = ""] = match;
  return ok(BigInt(`${whole}${fraction.padEnd(2, "0")}`));
}

export function splitBill(cents: bigint, people: number): readonly bigint[] {
  if (cents / BigInt(people) < 0n) return splitBill(-cents, people).map((share) => -share);

  const share = cents / BigInt(people);
  const leftOver = cents % BigInt(people);
  const shares: bigint[] = [];
  for (let person = 0; person < people; person++) {
    shares.push(person < leftOver ? share + 1n : share);
  }
  return shares;
}
