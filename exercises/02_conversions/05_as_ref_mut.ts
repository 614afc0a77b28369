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

// I AM NOT DONE

export function charCount(text: string): number {
  // TODO: `length` counts UTF-16 units, so "🦊" is 2. Turn the text into an
  // array of characters, and count those. The lesson shows how.
  return text.length;
}

export function byteCount(text: string): number {
  // TODO: turn the text into UTF-8 bytes, and count those.
  return text.length;
}

// TODO: two changes. Make them one at a time.
// 1. `T` can be any type, so the compiler does not know `a.text`. Use `extends`
//    to say what every T must have.
// 2. `sort` changes the caller's list. Keep the `readonly`, and sort a copy.
export function longest<T>(items: readonly T[]): T | undefined {
  return items.sort((a: T, b: T) => charCount(b.text) - charCount(a.text))[0];
}

export type Box = { value: number };

// TODO: the body is right. But `Readonly` says that the box will not change.
export function squareInPlace(box: Readonly<Box>): void {
  box.value *= box.value;
}
