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

// I AM NOT DONE

import { type ParseFloatError, parseDecimal } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

export function meanRainfall(
  readings: string[],
): Result<number, ParseFloatError | { readonly kind: "NoReadings" }> {
  let total = 0;
  for (const reading of readings) {
    // TODO: this is still a string, so += joins it on.
    total += reading as unknown as number;
  }
  // TODO: 0 / 0 is NaN.
  return ok(total / readings.length);
}

export function nextSerial(serial: string): string {
  // TODO: convert to a type that can hold any serial, add, and convert back.
  return ((serial as unknown as number) + 1) as unknown as string;
}

export function toNumber(
  big: bigint,
): Result<number, { readonly kind: "Unsafe" }> {
  // TODO: this is still a bigint, and it may not fit in a number.
  return ok(big as unknown as number);
}
