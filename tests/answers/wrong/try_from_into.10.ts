// wrong: [1.5, 2.5, 3] gives ok; the header says a fraction in any channel is IntConversion
import { err, ok, type Result } from "#lib/result";

export type Color = {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
};

export type IntoColorError = { readonly kind: "BadLen" | "IntConversion" };

export type Rgb = Readonly<[red: number, green: number, blue: number]>;

export function colorFromTuple(rgb: Rgb): Result<Color, IntoColorError> {
  const [red, green, blue] = rgb;
  if (Math.min(...rgb) < 0 || Math.max(...rgb) > 255 || !Number.isInteger(red + green + blue)) return err({ kind: "IntConversion" });
  return ok({ red, green, blue });
}

const isRgb = (values: readonly number[]): values is Rgb => values.length === 3;

export function colorFromArray(
  values: readonly number[],
): Result<Color, IntoColorError> {
  return isRgb(values) ? colorFromTuple(values) : err({ kind: "BadLen" });
}
