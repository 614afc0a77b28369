// A package registry stores each release under its version, "1.2.3". Someone
// has published "1.02.3" as well, and now there are two different downloads
// that both parse to the same version.
//
// The fix is a rule: whatever `parseVersion` accepts, `formatVersion` prints
// back exactly as it was written. Make that true.
//
// - `formatVersion` gives major, minor and patch with dots between them.
// - `readVersion` is written, and is not strict: it takes three integers from 0
//   to 4294967295, even with a "v" in front, a "+" or leading zeros. Anything
//   else is `BadFormat`, and `parseVersion` passes that on.
// - Text that can be read, but would print differently, is `NotCanonical`, with
//   the proper spelling as its `suggestion`: "1.2.3" for "v1.02.3".
//
// You do not need a list of the ways to misspell a version.

import { parseInteger, U32 } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

export type Version = {
  readonly major: number;
  readonly minor: number;
  readonly patch: number;
};

export type VersionError =
  | { readonly kind: "BadFormat" }
  | { readonly kind: "NotCanonical"; readonly suggestion: string };

function readVersion(text: string): Result<Version, VersionError> {
  const parts = text.replace(/^v/, "").split(".");
  const [major, minor, patch] = parts.map((part) => parseInteger(part, U32));
  if (parts.length > 3 || !patch?.ok || !minor?.ok || !major?.ok) {
    return err({ kind: "BadFormat" });
  }
  return ok({ major: major.value, minor: minor.value, patch: patch.value });
}

export function formatVersion(version: Version): string {
  return `${version.major}.${version.minor}.${version.patch}`;
}

export function parseVersion(text: string): Result<Version, VersionError> {
  const version = readVersion(text);
  if (!version.ok) return version;

  // Printing and comparing catches every other spelling, including any that
  // `readVersion` may accept later.
  const suggestion = formatVersion(version.value);
  if (suggestion !== text) return err({ kind: "NotCanonical", suggestion });
  return version;
}
