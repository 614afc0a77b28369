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

// With `string` here, the compiler could not have found the wrong spelling.
export type Size = "small" | "medium" | "large";

export const mostPopular: Size = "medium";

export function cupPrice(size: Size): number {
  if (size === "small") return 2;
  if (size === "medium") return 3;
  return 4;
}
