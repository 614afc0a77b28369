// A deploy script reads settings from lines such as "PORT=8080". It worked for
// months, until someone added "TOKEN=c2VjcmV0IQ==" and could no longer log in.
//
// Fix `parseSetting`:
//
// - The key is what comes before the first "=". The value is all that comes
//   after it, further "=" signs included.
// - White space around the key and around the value is dropped. Inside them it
//   is kept.
// - An empty value is fine: "DEBUG=" sets DEBUG to "".
// - A line with no "=" at all is `MissingEquals`. A line that has one, with
//   nothing or only white space before it, is `EmptyKey`.

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

export type Setting = { readonly key: string; readonly value: string };

export type SettingError = { readonly kind: "MissingEquals" | "EmptyKey" };

export function parseSetting(line: string): Result<Setting, SettingError> {
  // TODO: The 2 does not mean "cut into two pieces". And the check below it
  // treats three different lines alike: "PORT", "=8080" and "DEBUG=".
  const [key, value] = line.split("=", 2);
  if (!key || !value) return err({ kind: "MissingEquals" });
  return ok({ key: key.trim(), value: value.trim() });
}
