// A game shows a preview of your player card while you type "name,age". The
// preview must always show somebody, so `personFrom` cannot fail: until the
// text is right, it gives DEFAULT_PERSON, who is John, aged 30.
//
// Today it shows half-made people, such as a Mark aged NaN. Fix it.
//
// - "Mark,20" is Mark, aged 20.
// - The text is right when it has exactly two fields: a name that is not empty,
//   and an age that is a whole number from 0 to 255 (`U8`). Nothing is trimmed.
//   (The ages "+20" and "-0" are not checked: take them or refuse them.)
// - Any other text gives the whole default, never a mix of the two: "", "Mark",
//   "Mark,", "Mark,twenty", ",1", ",", ",one", "Mike,32,", "Mike,32,man".
//
// Casts (`as`) and `!` after a value are forbidden here.

import { parseInteger, U8 } from "#lib/parse";

export type Person = { readonly name: string; readonly age: number };

export const DEFAULT_PERSON: Person = { name: "John", age: 30 };

export function personFrom(text: string): Person {
  // `split` and a count of the fields is just as good. Here is another way:
  // -1 means no comma, and 0 means no name. A second comma needs no check of
  // its own: it lands in the age, which the strict parser then refuses.
  const comma = text.indexOf(",");
  if (comma < 1) return DEFAULT_PERSON;
  const age = parseInteger(text.slice(comma + 1), U8);
  if (!age.ok) return DEFAULT_PERSON;
  return { name: text.slice(0, comma), age: age.value };
}
