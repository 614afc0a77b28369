// A visitor typed "two" into the museum's ticket form, and was asked to pay
// NaN. Another left a box empty, and paid for nobody. `Number` never complains.
//
// Fix `ticketTotal` with `parseInteger`, which does.
//
// - An adult pays 12 and a child 5, so "2" and "3" cost 39.
// - Each count is a whole number from 0 to 255. That range is called `U8`.
// - Anything else ("two", "", "3 kids", " 2", "1.5", "-1", "256") fails with
//   the error that `parseInteger` gave for it, unchanged.
// - If both counts are bad, the error is the one for the adults.
//
// Casts (`as`) are forbidden here.

import { type ParseIntError, parseInteger, U8 } from "#lib/parse";
import { ok, type Result } from "#lib/result";

const ADULT_PRICE = 12;
const CHILD_PRICE = 5;

export function ticketTotal(
  adultsText: string,
  childrenText: string,
): Result<number, ParseIntError> {
  // Each failure leaves at once, so the sum only ever sees real numbers.
  const adults = parseInteger(adultsText, U8);
  if (!adults.ok) return adults;
  const children = parseInteger(childrenText, U8);
  if (!children.ok) return children;
  return ok(adults.value * ADULT_PRICE + children.value * CHILD_PRICE);
}
