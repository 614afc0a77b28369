// A default was fine for a preview. But the same code now signs players up,
// and the league has 214 members called John, all aged 30.
//
// Make `parsePerson` say what is wrong instead. First give ParsePersonError its
// members, one for each `kind` below, then return them.
//
//   "John,32"                           ok: John, aged 32
//   ""                                  { kind: "Empty" }
//   "John", "John,32,", "John,32,man"   { kind: "BadLen" }
//   ",1"                                { kind: "NoName" }
//   "John,", "John,twenty"              { kind: "ParseInt", cause }
//
// "BadLen" is for any count of fields but two, whatever is in them. An age is 0
// to 255 (`U8`), and `cause` is the ParseIntError that `parseInteger` gave for
// it. Where both fields are bad, as in "," and ",one", report either one.
// As in from_into, nothing is trimmed.
//
// The type is tested too: once `kind` is known to be "ParseInt", the compiler
// must know that `cause` is there, and what it is.
//
// Casts (`as`) and `!` after a value are forbidden here.

import { type ParseIntError, parseInteger, U8 } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

export type Person = { readonly name: string; readonly age: number };

// Only "ParseInt" has a lower error to keep, so only it has a `cause`.
export type ParsePersonError =
  | { readonly kind: "Empty" }
  | { readonly kind: "BadLen" }
  | { readonly kind: "NoName" }
  | { readonly kind: "ParseInt"; readonly cause: ParseIntError };

export function parsePerson(text: string): Result<Person, ParsePersonError> {
  // Before splitting, since "".split(",") is one empty field and not none.
  if (text === "") return err({ kind: "Empty" });
  const [name, ageText, ...extra] = text.split(",");
  if (ageText === undefined || extra.length > 0) return err({ kind: "BadLen" });
  if (!name) return err({ kind: "NoName" });
  const age = parseInteger(ageText, U8);
  if (!age.ok) return err({ kind: "ParseInt", cause: age.error });
  return ok({ name, age: age.value });
}
