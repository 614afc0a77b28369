// These helpers for a message board each take the wrong view of their input.
// Sometimes the signature is at fault, sometimes the body, sometimes both.
//
// - `charCount` counts characters (code points), and `byteCount` counts UTF-8
//   bytes. "Café au lait" is 12 characters and 13 bytes. "🦊" is 1 and 4.
// - `longest` gives the item whose `text` has the most characters: the first of
//   them in a tie, and `undefined` for an empty list. It only reads the list,
//   which may be readonly. Any items with a `text` string will do, and the
//   result keeps their type. Items with no such `text` must not compile.
// - `squareInPlace` is meant to change its argument: after the call, a box that
//   held 3 holds 9. Its signature must not promise otherwise.
//
// Casts (`as`) and `!` after a value are forbidden here.

// I AM NOT DONE

export function charCount(text: string): number {
  // TODO: this counts UTF-16 units.
  return text.length;
}

export function byteCount(text: string): number {
  // TODO: so does this.
  return text.length;
}

// TODO: say what every T must have, and stop reordering the caller's list.
export function longest<T>(items: readonly T[]): T | undefined {
  return items.sort((a: T, b: T) => charCount(b.text) - charCount(a.text))[0];
}

export type Box = { value: number };

// TODO: this signature promises not to do what the function is for.
export function squareInPlace(box: Readonly<Box>): void {
  box.value *= box.value;
}
