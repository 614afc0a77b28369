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

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

export type Color = {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
};

export type IntoColorError = { readonly kind: "BadLen" | "IntConversion" };

// TODO: this allows any length.
export type Rgb = readonly number[];

export function colorFromTuple(rgb: Rgb): Result<Color, IntoColorError> {
  // TODO: a type can count the channels, but cannot check their values.
  const [red, green, blue] = rgb;
  return ok({ red, green, blue });
}

export function colorFromArray(
  values: readonly number[],
): Result<Color, IntoColorError> {
  // TODO: prove the length, to yourself and to the compiler.
  return colorFromTuple(values);
}
