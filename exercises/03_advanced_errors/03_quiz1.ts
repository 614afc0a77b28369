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

// I AM NOT DONE

import { parseInteger } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

// TODO: step 1. Make this a brand, as in errors4.
export type Side = number;

// TODO: step 2. Make this a tuple, as in try_from_into.
export type Size = Side[];

export type ScanErrorKind = "Scanner" | "BadLen" | "ParseInt" | "BadSide";

// TODO: step 3. Add a `kind` and a constructor, as in advanced_errs2. Here a
// cause can be any value, so its type is `unknown`.
export class ScanError extends Error {}

// TODO: step 4. Check the value, then give it the brand, as in errors4.
export function createSide(value: number): Result<Side, ScanError> {}

// TODO: step 5. Two small helpers make this short. One calls `scan` in a `try`,
// as in errorsn. The other turns one field into a Side, or fails. The lesson
// shows how to build a tuple from fields that can each fail.
export function scanSize(scan: () => string): Result<Size, ScanError> {}
