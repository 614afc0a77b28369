// A physics simulation writes its results as text, and when a run goes wrong it
// writes "inf" or "NaN". Your plotting tool must read all that it can write,
// and nothing else. `parseFloatStrict` knows only "3.14" so far. Teach it the
// whole grammar. After one optional "+" or "-" comes either
//
// - a decimal: digits, with or without a point. The digits may be missing on
//   one side of the point ("5." and ".5") but not on both ("."). An exponent
//   may follow: "e" or "E", an optional sign, and one or more digits; or
// - a word, in any letter case: "inf" or "infinity" for Infinity, which takes
//   the sign, or "nan" for NaN, whatever the sign.
//
// "" is `Empty`. All else is `Invalid`, and that includes spaces at either end.
// A decimal gives the nearest `number`: "1e999" is Infinity and "-0" is -0.
// Note that "NaN" is a success here. It is what the simulation meant to say.
//
// #lib/parse may not be imported.

import { err, ok, type Result } from "#lib/result";

export type FloatError = { readonly kind: "Empty" | "Invalid" };

// The two alternatives each need a digit, so "." does not match.
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const INFINITY = /^[+-]?inf(inity)?$/i;
const NOT_A_NUMBER = /^[+-]?nan$/i;

export function parseFloatStrict(text: string): Result<number, FloatError> {
  if (text === "") return err({ kind: "Empty" });
  if (DECIMAL.test(text)) return ok(Number(text));
  // `Number` rounds decimals correctly, but it does not know "inf".
  if (INFINITY.test(text)) {
    return ok(text.startsWith("-") ? -Infinity : Infinity);
  }
  if (NOT_A_NUMBER.test(text)) return ok(Number.NaN);
  return err({ kind: "Invalid" });
}
