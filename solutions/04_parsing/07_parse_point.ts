// A drawing machine takes its orders as points: "(1,2)". Yesterday a file with
// "(1)" in it crashed the driver halfway through a poster. The compiler
// warns about this. Read what it says, and fix `parsePoint`.
//
// The pattern needs work too. A point is "(", x, ",", y, ")", where
//
// - x and y are each an optional "-" and one to four digits, and
// - one space may follow the comma.
//
// Nothing else is allowed before, inside or after it. All other text gives
// `NotAPoint`, and none makes the function throw.
//
// An `as` cast or a `!` assertion would silence the compiler and keep the
// crash, so both are forbidden.

import { err, ok, type Result } from "#lib/result";

export type Point = { readonly x: number; readonly y: number };

export type PointError = { readonly kind: "NotAPoint" };

const POINT = /^\((-?\d{1,4}), ?(-?\d{1,4})\)$/;

export function parsePoint(text: string): Result<Point, PointError> {
  const match = POINT.exec(text);
  if (match === null) return err({ kind: "NotAPoint" });
  // `Number` is safe here: the pattern lets only short integers reach it.
  return ok({ x: Number(match[1]), y: Number(match[2]) });
}
