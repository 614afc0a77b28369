// A form sends numbers to a service that stores them in integers of a fixed
// width: "u8" is unsigned with 8 bits (0 to 255), "i8" is signed (-128 to 127),
// and so on up to 128 bits. The form must refuse exactly what the service does,
// and for the same reason. `rangeOf` is written. Write `parseSized`:
//
// - "" is `Empty`.
// - One "+" may come first. So may one "-", but only for a signed type: for an
//   unsigned type it is an `InvalidDigit`, even in "-0".
// - Then come one or more of the digits 0 to 9. Leading zeros are fine, however
//   many. Any other character, or a sign alone, is an `InvalidDigit`.
// - Above the range is `PosOverflow`, and below it is `NegOverflow`.
// - The text is read from the left, and the first problem wins. As a "u8",
//   "256x" is `PosOverflow`, because 256 is too large before the "x" is
//   reached, while "26x" is `InvalidDigit`.
//
// #lib/parse may not be imported.

import { err, ok, type Result } from "#lib/result";

/** All ten of "u8", "i8", "u16", "i16" and so on. */
export type IntType = `${"u" | "i"}${8 | 16 | 32 | 64 | 128}`;

export type SizedError = {
  readonly kind: "Empty" | "InvalidDigit" | "PosOverflow" | "NegOverflow";
};

/** The smallest and the largest value of a type. */
function rangeOf(type: IntType): { min: bigint; max: bigint } {
  const count = 2n ** BigInt(type.slice(1));
  return type.startsWith("u")
    ? { min: 0n, max: count - 1n }
    : { min: -count / 2n, max: count / 2n - 1n };
}

export function parseSized(
  text: string,
  type: IntType,
): Result<bigint, SizedError> {
  if (text === "") return err({ kind: "Empty" });

  const { min, max } = rangeOf(type);
  // For an unsigned type the "-" stays among the digits, and is refused there.
  const negative = min < 0n && text.startsWith("-");
  const digits = negative || text.startsWith("+") ? text.slice(1) : text;
  if (digits === "") return err({ kind: "InvalidDigit" });

  // Checking the range after each digit makes the leftmost problem win, and
  // stops a million nines from ever becoming a million-digit bigint.
  let value = 0n;
  for (const char of digits) {
    if (char < "0" || char > "9") return err({ kind: "InvalidDigit" });
    const digit = BigInt(char);
    value = value * 10n + (negative ? -digit : digit);
    if (value > max) return err({ kind: "PosOverflow" });
    if (value < min) return err({ kind: "NegOverflow" });
  }
  return ok(value);
}
