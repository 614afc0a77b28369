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

import { err, ok, type Result } from "#lib/result";

export type Setting = { readonly key: string; readonly value: string };

export type SettingError = { readonly kind: "MissingEquals" | "EmptyKey" };

export function parseSetting(line: string): Result<Setting, SettingError> {
  // `split("=", 2)` would cut at every "=" and throw the later pieces away.
  // Slicing on both sides of one index loses nothing.
  const equals = line.indexOf("=");
  if (equals === -1) return err({ kind: "MissingEquals" });

  const key = line.slice(0, equals).trim();
  if (key === "") return err({ kind: "EmptyKey" });
  return ok({ key, value: line.slice(equals + 1).trim() });
}
