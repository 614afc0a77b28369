// A lamp's app takes a color as red, green and blue: "255,128,0". When one of
// the three is wrong it says "invalid digit found in string", and people cannot
// tell which. The designer wants to mark the wrong channel, so `ColorError`
// has been changed to name it. Bring `parseColor` up to date.
//
// - Anything but three comma-separated fields is `BadLen`, whatever is in them.
// - Each field is an integer from 0 to 255, as `parseInteger` with `U8` reads
//   it. White space around a field is ignored: "255, 128, 0" is fine.
// - A bad field is `BadChannel`, with the name of the `channel`, and the error
//   from `parseInteger` as its `cause`. If several are bad, report the first.
//
// Try not to write the same wrapping three times.
//
// `as` casts and `!` assertions are forbidden.

// I AM NOT DONE

import { type ParseIntError, parseInteger, U8 } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

export type Color = {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
};

export type ColorError =
  | { readonly kind: "BadLen" }
  | {
      readonly kind: "BadChannel";
      /** "red", "green" or "blue": the keys of `Color`. */
      readonly channel: keyof Color;
      readonly cause: ParseIntError;
    };

export function parseColor(text: string): Result<Color, ColorError> {
  const [r, g, b, ...extra] = text.split(",");
  if (r === undefined || g === undefined || b === undefined) {
    return err({ kind: "BadLen" });
  }
  if (extra.length > 0) return err({ kind: "BadLen" });

  // TODO: These errors say what is wrong, but not where.
  const red = parseInteger(r.trim(), U8);
  if (!red.ok) return red;
  const green = parseInteger(g.trim(), U8);
  if (!green.ok) return green;
  const blue = parseInteger(b.trim(), U8);
  if (!blue.ok) return blue;

  return ok({ red: red.value, green: green.value, blue: blue.value });
}
