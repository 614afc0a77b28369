import type { Problem } from "../check/verdict.ts";

const UNUSED_EXPECT_ERROR = 2578;

/** The gist of a problem, for where there is room for no more. */
export function headlineOf({ kind, code, message, explanation, line = 0, excerpt = [] }: Problem): string {
  // expectTypeOf reports through made-up types, and the assertion itself is far easier to read.
  const statement = excerpt.findLast((each) => each.line <= line && /expectTypeOf\s*[<(]/.test(each.text));
  if (kind === "type" && statement && code !== UNUSED_EXPECT_ERROR)
    return `This does not hold: ${statement.text.trim()}`;
  // The compiler's own words for this one invite deleting the test's comment.
  return (code === UNUSED_EXPECT_ERROR && explanation) || (message.split("\n")[0] ?? "");
}
