// Quiz: the parcel counter. A scanner measures a parcel and gives a line such
// as "30x20x10\n": three sides, in centimetres. Write the code that reads it.
//
// - A `Side` is a whole number from 1 to 150. A plain number must not compile
//   as a Side, but a Side can be used as a number. `createSide` makes one, and
//   fails with "BadSide" for every other number.
// - A `Size` is exactly three Sides, and the compiler must know it.
// - `scanSize` calls `scan` once, trims the line, splits it at each "x", and
//   gives the sides in order. It never throws, though `scan` may.
// - A `ScanError` is an Error with a `kind`, whose type is ScanErrorKind:
//
//     kind       when                   message
//     Scanner    `scan` throws          the scanner failed
//     BadLen     not three fields       expected three sides
//     ParseInt   `parseInteger` fails   a side is not a whole number
//     BadSide    `createSide` fails     a side must be 1 to 150 cm
//
// The `cause` of a "Scanner" is whatever was thrown, and that of a "ParseInt"
// is the parser's error. The others have none. The count of fields is checked
// first. After that, the leftmost bad side decides: "-5x?x1" is a "BadSide".
//
// Keep the signatures of the two functions. `!` after a value is forbidden
// here. One cast (`as`) is all that you need.

import { parseInteger } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

export type Side = number & { readonly __brand: "Side" };

export type Size = readonly [Side, Side, Side];

export type ScanErrorKind = "Scanner" | "BadLen" | "ParseInt" | "BadSide";

const MESSAGES: Record<ScanErrorKind, string> = {
  Scanner: "the scanner failed",
  BadLen: "expected three sides",
  ParseInt: "a side is not a whole number",
  BadSide: "a side must be 1 to 150 cm",
};

export class ScanError extends Error {
  readonly kind: ScanErrorKind;

  constructor(kind: ScanErrorKind, options?: ErrorOptions) {
    super(MESSAGES[kind], options);
    this.kind = kind;
  }
}

export function createSide(value: number): Result<Side, ScanError> {
  if (!Number.isInteger(value) || value < 1 || value > 150) {
    return err(new ScanError("BadSide"));
  }
  return ok(value as Side);
}

// Each lower failure becomes a ScanError in an adapter of its own, which
// leaves `scanSize` with nothing to do but pass errors up.
function readLine(scan: () => string): Result<string, ScanError> {
  try {
    return ok(scan());
  } catch (cause) {
    return err(new ScanError("Scanner", { cause }));
  }
}

function readSide(text: string): Result<Side, ScanError> {
  const integer = parseInteger(text);
  if (integer.ok) return createSide(integer.value);
  return err(new ScanError("ParseInt", { cause: integer.error }));
}

function hasThree(fields: string[]): fields is [string, string, string] {
  return fields.length === 3;
}

export function scanSize(scan: () => string): Result<Size, ScanError> {
  const line = readLine(scan);
  if (!line.ok) return line;
  const fields = line.value.trim().split("x");
  if (!hasThree(fields)) return err(new ScanError("BadLen"));
  const length = readSide(fields[0]);
  if (!length.ok) return length;
  const width = readSide(fields[1]);
  if (!width.ok) return width;
  const height = readSide(fields[2]);
  if (!height.ok) return height;
  return ok([length.value, width.value, height.value]);
}
