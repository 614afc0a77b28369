// A smart lamp takes its colour as three channels: red, green and blue. Some
// colours are written in our own code, where the compiler can count the
// channels. Others arrive as arrays, and have to be counted at run time.
//
// 1. Tighten `Rgb` to exactly three numbers, so that calling `colorFromTuple`
//    with two or four does not compile. It must take a readonly tuple too.
// 2. A channel is a whole number from 0 to 255, so 183, 65, 14 is a Color. With
//    256, -1, a fraction or NaN in any channel, fail with "IntConversion".
// 3. `colorFromArray` follows the same rules, but first fails with "BadLen"
//    unless there are exactly three items.
//
// Casts (`as`) and `!` after a value are forbidden here.

import { err, ok, type Result } from "#lib/result";

export type Color = {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
};

export type IntoColorError = { readonly kind: "BadLen" | "IntConversion" };

export type Rgb = readonly [red: number, green: number, blue: number];

function isRgb(values: readonly number[]): values is Rgb {
  return values.length === 3;
}

// Says what is allowed, not what is refused, so NaN cannot get through.
function isChannel(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= 255;
}

export function colorFromTuple(rgb: Rgb): Result<Color, IntoColorError> {
  if (!rgb.every(isChannel)) return err({ kind: "IntConversion" });
  const [red, green, blue] = rgb;
  return ok({ red, green, blue });
}

export function colorFromArray(
  values: readonly number[],
): Result<Color, IntoColorError> {
  // Only the length is new here. The rules for a channel stay in one place.
  if (!isRgb(values)) return err({ kind: "BadLen" });
  return colorFromTuple(values);
}
