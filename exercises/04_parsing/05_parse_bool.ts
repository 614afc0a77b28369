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

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

export type BoolError = { readonly kind: "NotABoolean" };

export function parseBool(text: string): Result<boolean, BoolError> {
  // TODO: `Boolean` does not read the text. What does it ask instead?
  return ok(Boolean(text));
}

const WORDS: Record<string, boolean> = {
  true: true,
  yes: true,
  "1": true,
  false: false,
  no: false,
  "0": false,
};

export function parseFlag(text: string): Result<boolean, BoolError> {
  // TODO: This misses words that are in the table, and finds some that are not.
  const value = WORDS[text.toLowerCase()];
  if (!value) return err({ kind: "NotABoolean" });
  return ok(value);
}
