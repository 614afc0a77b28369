// Lesson (press `t`): "Imports" and "Reading a longer test".
//
// `import` brings in names from another file. A name that is only a type gets
// the word `type`. "#lib/result" is the file exercises/lib/result.ts.
//
//   import { type Pet, feed } from "./pets.ts";
//
// A shop sells postcards. You can meet three failures here, one after another:
// a compiler error, a test, and a generated check. Read each one, then fix it.
//
// - Import the function `ok` and the type `Ok` from "#lib/result". `ok(value)`
//   builds the object { ok: true, value: value }, and `Ok<T>` is its type.
// - `orderCards` gives `ok(order)`, where `order` has only these two fields.
// - `cards` is the number that it was given, a whole number of 1 or more.
// - `postage`, the price of sending them, is 2. For 10 cards or more, it is 0.
//
// `as` is forbidden here.

// `type` marks Ok alone. `ok` must still be there when the program runs.
import { type Ok, ok } from "#lib/result";

export type Order = { readonly cards: number; readonly postage: number };

export function orderCards(cards: number): Ok<Order> {
  // "10 or more" includes 10, which no example test tries.
  const postage = cards >= 10 ? 0 : 2;
  return ok({ cards, postage });
}
