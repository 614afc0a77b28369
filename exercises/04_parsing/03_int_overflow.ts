// A weather station keeps its numbers in unsigned registers of 8, 16 or 32
// bits. A register of n bits holds 0 to 2 ** n - 1, and what should happen to a
// number that does not fit depends on what the number means:
//
//   checked     A setting must be stored exactly or refused: `PosOverflow`
//               above the range, `NegOverflow` below it.
//   saturating  A reading stops at the nearer end, like a needle on a dial.
//               In 16 bits, 100000 becomes 65535 and -5 becomes 0.
//   wrapping    A counter goes round, like the hours on a clock, in either
//               direction. In 8 bits, 256 becomes 0, 1000 becomes 232, -1
//               becomes 255 and -256 becomes 0 (not JavaScript's -0).
//
// All three leave a number that fits as it is. `value` is always a safe
// integer. `checked` is written, but it refuses good 32-bit settings. Find out
// why, then write the other two.

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

export type Bits = 8 | 16 | 32;

export type OverflowError = { readonly kind: "PosOverflow" | "NegOverflow" };

/** How many different values a register holds. */
function capacity(bits: Bits): number {
  // TODO: This is right for two of the three widths.
  return 1 << bits;
}

export function checked(
  value: number,
  bits: Bits,
): Result<number, OverflowError> {
  if (value < 0) return err({ kind: "NegOverflow" });
  if (value >= capacity(bits)) return err({ kind: "PosOverflow" });
  return ok(value);
}

export function saturating(value: number, bits: Bits): number {
  // TODO: Stop at the ends of the range.
  return value;
}

export function wrapping(value: number, bits: Bits): number {
  // TODO: Go round, in both directions.
  return value;
}
