// wrong: "12:23:60" gives ok; the header says the second may be 60 only at 23:59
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
  if (second > (text.startsWith("23:59") || minute === 23 ? 60 : 59)) return err({ kind: "OutOfRange", field: "second" });

  const nanosecond = [...(match[4] ?? "")].reduce((sum, digit, i) => sum + Number(digit) * 10 ** (8 - i), 0);
  return ok({ hour, minute, second, nanosecond });
}
