// A rain gauge sends everything as text. Its driver "converts" that text with
// `as`, which hides the compiler's errors and changes nothing: the reading
// after number "41" is number "411". Casts are forbidden here: use functions
// that really convert.
//
// - `meanRainfall` gives the mean of the readings: 7.125 for "3.5", "0.3", "13"
//   and "11.7". At the first one that `parseDecimal` refuses, it fails with
//   that error. With no readings, it fails with kind "NoReadings".
// - `nextSerial` adds one to a serial number, and gives it back as text. A
//   serial is always digits, but can be too long for a number to hold exactly.
//   Zeros at the start may stay or go: "007" gives "008" or "8".
// - `toNumber` turns a bigint into a number. Outside the safe range, which is
//   Number.MIN_SAFE_INTEGER to Number.MAX_SAFE_INTEGER with both included, it
//   fails with kind "Unsafe".

import { type ParseFloatError, parseDecimal } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

export function meanRainfall(
  readings: string[],
): Result<number, ParseFloatError | { readonly kind: "NoReadings" }> {
  if (readings.length === 0) return err({ kind: "NoReadings" });
  let total = 0;
  for (const reading of readings) {
    const millimetres = parseDecimal(reading);
    if (!millimetres.ok) return millimetres;
    total += millimetres.value;
  }
  return ok(total / readings.length);
}

export function nextSerial(serial: string): string {
  // Straight from text to bigint: a number in between would lose digits.
  return String(BigInt(serial) + 1n);
}

export function toNumber(
  big: bigint,
): Result<number, { readonly kind: "Unsafe" }> {
  // `Number` rounds with no warning, so check the number that it gave.
  const value = Number(big);
  return Number.isSafeInteger(value) ? ok(value) : err({ kind: "Unsafe" });
}
