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

// I AM NOT DONE

import { parseInteger, U8 } from "#lib/parse";

export type Person = { readonly name: string; readonly age: number };

export const DEFAULT_PERSON: Person = { name: "John", age: 30 };

export function personFrom(text: string): Person {
  // TODO: build a Person only when all of the text is right.
  const [name, ageText] = text.split(",");
  return { name: name || DEFAULT_PERSON.name, age: Number(ageText) };
}
