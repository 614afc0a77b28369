// These helpers for a message board each take the wrong view of their input.
// Sometimes the signature is wrong, sometimes the body, sometimes both.
//
// - `charCount` counts characters (code points), and `byteCount` counts UTF-8
//   bytes. "Café au lait" is 12 characters and 13 bytes. "🦊" is 1 and 4.
// - `longest` gives the item whose `text` has the most characters: the first of
//   them in a tie, and `undefined` for an empty list. It only reads the list,
//   which may be readonly. Any items with a `text` string will do, and the
//   result keeps their type. Items with no such `text` must not compile.
// - `squareInPlace` is meant to change its argument: after the call, a box that
//   held 3 holds 9. Its signature must allow that change.
//
// Casts (`as`) and `!` after a value are forbidden here.

export function charCount(text: string): number {
  // Spreading walks by code point, where `length` counts UTF-16 units.
  return [...text].length;
}

export function byteCount(text: string): number {
  return new TextEncoder().encode(text).length;
}

// The constraint lets us read `text`, and T hands the caller's own type back.
// `toSorted` sorts a copy, and leaves equal items in their order.
export function longest<T extends { readonly text: string }>(
  items: readonly T[],
): T | undefined {
  return items.toSorted((a, b) => charCount(b.text) - charCount(a.text))[0];
}

export type Box = { value: number };

// No Readonly here: the signature should warn that the box will change.
export function squareInPlace(box: Box): void {
  box.value *= box.value;
}
