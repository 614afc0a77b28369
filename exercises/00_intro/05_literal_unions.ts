// Lesson (press `t`): "Literal unions".
//
// A type can be one exact value, such as "left". Read `|` as "or". So this type
// allows two strings, and the compiler refuses all others:
//
//   type Side = "left" | "right";
//
// A coffee shop has added a medium cup. Its code also has a spelling mistake,
// so people pay too much for a small one.
//
// - A Size is "small", "medium" or "large", and nothing else.
// - `cupPrice` gives 2 for small, 3 for medium, and 4 for large.

// I AM NOT DONE

// TODO: add the new size.
export type Size = "small" | "large";

export const mostPopular: Size = "medium";

export function cupPrice(size: Size): number {
  // TODO: fix the spelling, and give the new size its price.
  if (size === "smal") return 2;
  return 4;
}
