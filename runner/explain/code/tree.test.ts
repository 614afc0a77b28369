import { expect, test } from "vitest";
import { Tree } from "./tree.ts";

test.each([
  ["text.length < 99", "text.length < 99"],
  ["count > -1", "count > -1"],
  ["count >= (most)", "count >= (most)"],
  ["count <\n  most", "count < most"],
  ["new Map<\n  string,\n  number\n>()", "new Map<string, number>()"],
  ["parse(\n  [\n    one,\n  ],\n  two,\n)", "parse([one], two)"],
])("%j is quoted as %s", (code, quoted) => {
  expect(new Tree("a.ts", code).source({ start: 0, end: code.length })).toBe(quoted);
});
