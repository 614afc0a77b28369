// An observatory stamps its pictures with the time in UTC, and `parseTime` has
// read them for years: "23:56:04", two digits each for the hour (up to 23), the
// minute and the second (up to 59). Any other shape is `BadFormat`. A number
// too large is `OutOfRange`, naming the first such `field` from the left.
//
// Keep all of that, and add two things for the new camera:
//
// - The seconds may be followed by "." and one to nine digits. Give this
//   fraction as a whole number of nanoseconds, of which a second has a thousand
//   million: ".5" is 500000000 and ".000000001" is 1. Without it, give 0.
// - Now and then a day ends with a leap second. So the second may be 60, with
//   or without a fraction, but only at 23:59.

import { err, ok, type Result } from "#lib/result";

export type Time = {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly nanosecond: number;
};

export type TimeError =
  | { readonly kind: "BadFormat" }
  | {
      readonly kind: "OutOfRange";
      readonly field: "hour" | "minute" | "second";
    };

const TIME = /^(\d{2}):(\d{2}):(\d{2})(?:\.(\d{1,9}))?$/;

export function parseTime(text: string): Result<Time, TimeError> {
  const match = TIME.exec(text);
  if (match === null) return err({ kind: "BadFormat" });
  const hour = Number(match[1]);
  const minute = Number(match[2]);
  const second = Number(match[3]);

  if (hour > 23) return err({ kind: "OutOfRange", field: "hour" });
  if (minute > 59) return err({ kind: "OutOfRange", field: "minute" });
  const lastSecond = hour === 23 && minute === 59 ? 60 : 59;
  if (second > lastSecond) return err({ kind: "OutOfRange", field: "second" });

  // Padding the text to nine digits is exact. Multiplying a float by 1e9 is
  // not, and can miss the whole number by a little.
  const fraction = match[4] ?? "";
  const nanosecond = Number(fraction.padEnd(9, "0"));
  return ok({ hour, minute, second, nanosecond });
}
