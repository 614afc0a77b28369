// Two bug reports about feature flags came in today:
//
//   "I set dark_mode to false, and it turned ON."
//   "BETA=yes works, but BETA=no says that it is not a boolean."
//
// Fix both parsers. Each fails with `NotABoolean` for any text not listed
// here, such as "maybe", "" or a listed word with a space next to it.
//
// `parseBool` reads files that our own program wrote, so it is strict: exactly
// "true" or "false", in lower case.
//
// `parseFlag` reads what people type, so it takes more: "true", "yes" and "1"
// are true, and "false", "no" and "0" are false, in any letter case.
//
// There is a third bug that nobody has reported yet. The tests will show it.

import { err, ok, type Result } from "#lib/result";

export type BoolError = { readonly kind: "NotABoolean" };

export function parseBool(text: string): Result<boolean, BoolError> {
  if (text === "true") return ok(true);
  if (text === "false") return ok(false);
  return err({ kind: "NotABoolean" });
}

// A Map holds only what was put in it. A plain object would also find
// the names that it inherits, such as "constructor".
const WORDS: ReadonlyMap<string, boolean> = new Map([
  ["true", true],
  ["yes", true],
  ["1", true],
  ["false", false],
  ["no", false],
  ["0", false],
]);

export function parseFlag(text: string): Result<boolean, BoolError> {
  const value = WORDS.get(text.toLowerCase());
  // Not `!value`: false is an answer, and only undefined means "not found".
  if (value === undefined) return err({ kind: "NotABoolean" });
  return ok(value);
}
