// Lesson (press `t`): "Function types".
//
// A function is a value, so it has a type. The type looks like an arrow
// function. And when an arrow function gives an object, the object needs ( )
// around it, or its { } would be read as a block of code:
//
//   type Counter = (text: string) => number;
//   words.map((word) => ({ word: word, letters: word.length }));
//
// A shop has a sale. It prints a Tag, a small card, with each new price.
//
// - A Discount is a function that takes one number, the old price, and gives a
//   number, the new price.
// - `priceTags` gives one Tag for each price, in the same order. `before` is
//   the old price, and `after` is what the discount gives for it.
//
// `as` is forbidden here.

// I AM NOT DONE

// TODO: this type says "takes nothing, and gives nothing".
export type Discount = () => void;

export const halfPrice: Discount = (price: number) => price / 2;

export type Tag = { before: number; after: number };

export function priceTags(prices: number[], discount: Discount): Tag[] {
  // TODO: give a Tag for each price, not only a number.
  return prices.map((price) => discount(price));
}
