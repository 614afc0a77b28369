// Warehouse staff correct the stock count by typing a number: "42" for boxes
// found, "-17" for boxes lost. Last week someone typed "1O0", with a letter O,
// and the system added one box, with no warning.
//
// Fix `parseAdjustment`. It accepts an optional "+" or "-", then one or more
// of the digits 0 to 9, and nothing else, not even a space. It fails with:
//
//   kind          when                message
//   Empty         the text is ""      enter a whole number
//   NotAnInteger  any other shape     "10f" is not a whole number
//   TooBig        beyond the safe     "9007199254740992" is too big to count
//                 integers, + or -
//
// The last two messages quote the text that was typed. The safe integers go
// from -9007199254740991 to 9007199254740991. Beyond them, two different
// integers can become the same `number`. For "-0", 0 and -0 are both fine.
// You may add the quotes yourself, or use `JSON.stringify`.
//
// This time you write the strict parser, so #lib/parse may not be imported.

import { err, ok, type Result } from "#lib/result";

export type AdjustmentError = {
  readonly kind: "Empty" | "NotAnInteger" | "TooBig";
  readonly message: string;
};

export function parseAdjustment(text: string): Result<number, AdjustmentError> {
  if (text === "") {
    return err({ kind: "Empty", message: "enter a whole number" });
  }
  // The shape is checked on the text, because after converting it is too late:
  // "1e3", "0x3e8" and " 1000" have all become the same 1000.
  if (!/^[+-]?\d+$/.test(text)) {
    return err({
      kind: "NotAnInteger",
      message: `"${text}" is not a whole number`,
    });
  }
  const value = Number(text);
  if (!Number.isSafeInteger(value)) {
    return err({ kind: "TooBig", message: `"${text}" is too big to count` });
  }
  // Adding 0 turns JavaScript's -0 into a plain 0.
  return ok(value + 0);
}
