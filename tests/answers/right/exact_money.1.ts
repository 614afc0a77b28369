import { err, ok, type Result } from "#lib/result";

export type BadAmount = { readonly kind: "BadAmount" };

export function parseAmount(text: string): Result<bigint, BadAmount> {
  if (!/^-?\d+(\.\d\d?)?$/.test(text)) return err({ kind: "BadAmount" });
  const places = text.split(".")[1]?.length ?? 0;
  return ok(BigInt(text.replace(".", "")) * 10n ** BigInt(2 - places));
}

export function splitBill(cents: bigint, people: number): readonly bigint[] {
  const shares: bigint[] = [];
  let rest = cents;
  for (let left = BigInt(people); left > 0n; left--) {
    const share = rest / left;
    shares.unshift(share);
    rest -= share;
  }
  return Object.freeze(shares);
}
