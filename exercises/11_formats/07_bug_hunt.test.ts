import { expect, test } from "vitest";
import { cases } from "./07_bug_hunt.ts";
import { parsers } from "./duration_parsers.ts";

/** What the rules in the header say about an input. */
function byTheRules(input: string): number | "refused" {
  if (!/^(\d\d?h|(\d\d?h)?[0-5]?\dm)$/.test(input)) return "refused";
  const before = (unit: string) =>
    Number(input.match(`(\\d+)${unit}`)?.[1] ?? 0);
  return before("h") * 60 + before("m");
}

test("each expected value follows the rules", () => {
  for (const { input, expected } of cases) {
    expect({ input, expected }).toEqual({ input, expected: byTheRules(input) });
  }
});

test.each(parsers)("a case shows the bug in $name", ({ name, parse }) => {
  const found = cases.some(({ input }) => parse(input) !== byTheRules(input));
  expect(found, `${name} gets all your cases right, so add one`).toBe(true);
});
