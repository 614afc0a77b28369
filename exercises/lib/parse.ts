import { err, ok, type Result } from "./result.ts";

export type ParseIntError = {
  readonly kind: "Empty" | "InvalidDigit" | "PosOverflow" | "NegOverflow";
  readonly message: string;
};

export type ParseFloatError = {
  readonly kind: "Empty" | "Invalid";
  readonly message: string;
};

/** The smallest and the largest integer to accept. */
export type IntRange = { readonly min: number; readonly max: number };

/** Every integer that a `number` holds exactly. */
export const SAFE: IntRange = {
  min: Number.MIN_SAFE_INTEGER,
  max: Number.MAX_SAFE_INTEGER,
};

/** An unsigned 8-bit integer: 0 to 255. */
export const U8: IntRange = { min: 0, max: 2 ** 8 - 1 };

/** An unsigned 32-bit integer: 0 to 4294967295. */
export const U32: IntRange = { min: 0, max: 2 ** 32 - 1 };

const INT_MESSAGES: Record<ParseIntError["kind"], string> = {
  Empty: "cannot parse integer from empty string",
  InvalidDigit: "invalid digit found in string",
  PosOverflow: "number too large to fit in target type",
  NegOverflow: "number too small to fit in target type",
};

/**
 * Reads an optional sign and the digits 0 to 9, and nothing else: no spaces,
 * no "12abc", no "1.5". Where the range has no negative numbers, a minus sign
 * is an `InvalidDigit`.
 */
export function parseInteger(
  text: string,
  range: IntRange = SAFE,
): Result<number, ParseIntError> {
  const fail = (kind: ParseIntError["kind"]): Result<never, ParseIntError> =>
    err({ kind, message: INT_MESSAGES[kind] });

  if (text === "") return fail("Empty");
  const shape = range.min < 0 ? /^[+-]?\d+$/ : /^\+?\d+$/;
  if (!shape.test(text)) return fail("InvalidDigit");
  // Adding 0 turns JavaScript's -0 into a plain 0.
  const value = Number(text) + 0;
  if (value > range.max) return fail("PosOverflow");
  if (value < range.min) return fail("NegOverflow");
  return ok(value);
}

/**
 * Reads a decimal number such as "25.7", "-.5" or "6e23", and nothing else.
 * It never gives NaN or Infinity.
 */
export function parseDecimal(text: string): Result<number, ParseFloatError> {
  if (text === "") {
    return err({
      kind: "Empty",
      message: "cannot parse float from empty string",
    });
  }
  const value = Number(text);
  const shape = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
  if (!shape.test(text) || !Number.isFinite(value)) {
    return err({ kind: "Invalid", message: "invalid float literal" });
  }
  return ok(value);
}
