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

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

export type AdjustmentError = {
  readonly kind: "Empty" | "NotAnInteger" | "TooBig";
  readonly message: string;
};

export function parseAdjustment(text: string): Result<number, AdjustmentError> {
  // TODO: `parseInt` reads as far as it can and ignores the rest. Refuse all
  // that is not a whole number, and say why.
  const value = Number.parseInt(text, 10);
  if (Number.isNaN(value)) {
    return err({
      kind: "NotAnInteger",
      message: `"${text}" is not a whole number`,
    });
  }
  return ok(value);
}
