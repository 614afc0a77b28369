import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { type AnyError, main } from "./05_errors5.ts";

// These are never called: they are here for the compiler to check.
// AnyError must take an error of any kind, even one that is written next year.
const _newError = (kind: string): AnyError => ({ kind, message: "oh no" });
// AnyError must promise that its kind and its message are strings.
const _texts = (error: AnyError): string[] => [error.kind, error.message];

test("gives a positive number back", () => {
  expect(main("7")).toEqual(ok(7));
});

test.each([
  ["", "Empty", "cannot parse integer from empty string"],
  ["-1", "Negative", "number is negative"],
  ["0", "Zero", "number is zero"],
])("refuses %j as %s, with a message", (input, kind, message) => {
  expect(main(input)).toEqual(err({ kind, message }));
});
