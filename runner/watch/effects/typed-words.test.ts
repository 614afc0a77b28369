import { expect, test } from "vitest";
import { keysOfTypedWords } from "./typed-words.ts";

test.each([
  ["hint", 5000, "h"],
  ["hinthint", 100, "hh"],
  ["hhn", 100, "hhn"],
  ["next", 100, "n"],
  ["run", 100, "r"],
  ["reset", 100, "r"],
  ["check", 100, "c"],
  ["ch", 5000, "ch"],
  ["exit", 100, ""],
  ["git", 100, ""],
  ["pass n", 100, " n"],
  ["pn", 5000, "n"],
])("%j, typed with %d ms between letters, presses %j", (typed, gap, pressed) => {
  const asKey = keysOfTypedWords((key) => "hnlsrcdxqa".includes(key));
  expect([...typed].map((key, index) => asKey(key, index * gap)).join("")).toBe(pressed);
});
