// A running club keeps each member's age in a small text file. Giving your age
// is optional, so a file that is not there is fine. A file that is there and
// cannot be read is not fine, and must never count as "no age given".
//
// `errorCode(thrown)` gives the `code` of an Error that has a string there, as
// Node's errors do ("ENOENT"). For anything else it gives undefined.
//
// `readAge(path)` reads the file as UTF-8, ignores white space around the
// text, and gives the whole number in it, 0 or more. It never throws:
//
//   Io           reading threw: holds that error as `cause`, and its `code`
//   Parse        `parseInteger` refused the text: its error is the `cause`
//   NegativeAge  the number is below 0: holds it as `age`
//
// `readOptionalAge(path)` is the same, except that an Io whose `code` means
// "no such file" ("ENOENT") is a success, with the value undefined. Every
// other error stays an error.
//
// Casts (`as`) and `!` are not allowed.

import { readFileSync } from "node:fs";
import { andThen } from "#lib/combinators";
import { type ParseIntError, parseInteger } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

export type AgeError =
  | {
      readonly kind: "Io";
      readonly code: string | undefined;
      readonly cause: unknown;
    }
  | { readonly kind: "Parse"; readonly cause: ParseIntError }
  | { readonly kind: "NegativeAge"; readonly age: number };

/** Everything here fails with an AgeError, so an alias says that once. */
export type AgeResult<T> = Result<T, AgeError>;

export function errorCode(thrown: unknown): string | undefined {
  return thrown instanceof Error &&
    "code" in thrown &&
    typeof thrown.code === "string"
    ? thrown.code
    : undefined;
}

function readText(path: string): AgeResult<string> {
  try {
    return ok(readFileSync(path, "utf8"));
  } catch (cause) {
    return err({ kind: "Io", code: errorCode(cause), cause });
  }
}

function parseAge(text: string): AgeResult<number> {
  const age = parseInteger(text.trim());
  if (!age.ok) return err({ kind: "Parse", cause: age.error });
  return age.value < 0 ? err({ kind: "NegativeAge", age: age.value }) : age;
}

export function readAge(path: string): AgeResult<number> {
  return andThen(readText(path), parseAge);
}

// Asking `existsSync` first would leave a gap in which the file could be
// deleted. It also says false for a file that it was unable to look at.
export function readOptionalAge(path: string): AgeResult<number | undefined> {
  const age = readAge(path);
  if (age.ok) return age;
  const missing = "code" in age.error && age.error.code === "ENOENT";
  return missing ? ok(undefined) : age;
}
