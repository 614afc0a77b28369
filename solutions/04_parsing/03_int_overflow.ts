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

import { err, ok, type Result } from "#lib/result";

export type Bits = 8 | 16 | 32;

export type OverflowError = { readonly kind: "PosOverflow" | "NegOverflow" };

/** How many different values a register holds. */
function capacity(bits: Bits): number {
  // Not `1 << bits`: shifts work within 32 bits, so `1 << 32` is 1.
  return 2 ** bits;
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
  return Math.min(Math.max(value, 0), capacity(bits) - 1);
}

export function wrapping(value: number, bits: Bits): number {
  // `%` keeps the sign of its left side. Adding one more lap lifts a negative
  // remainder into the range, and the second `%` undoes that for the others.
  const lap = capacity(bits);
  return ((value % lap) + lap) % lap;
}
