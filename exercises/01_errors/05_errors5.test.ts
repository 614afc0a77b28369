import { expect, test } from "vitest";
import { err, ok, type Result } from "#lib/result";
import { type AnyError, main } from "./05_errors5.ts";

type Texts = { kind: string; message: string };

// These are never called: they are here for the compiler to check.
// AnyError must take an error of any kind, even one that is written next year.
const _newError = (error: Texts): AnyError => error;
// AnyError must take a real Error too, if it has a kind.
const _realError = (error: Error & Texts): AnyError => error;
// AnyError must take an error with other fields, whatever they are.
const _more = (error: {
  kind: string;
  message: string;
  [other: string]: unknown;
}): AnyError => error;
// The kind and the message of an AnyError must always be strings.
const _texts = (error: AnyError): Texts => error;
// The error of main must be an AnyError.
const _main = (): Result<number, AnyError> => main("7");

test("gives a positive number back", () => {
  expect(main("7")).toMatchObject(ok(7));
});

test.each([
  ["", "Empty", "cannot parse integer from empty string"],
  ["-1", "Negative", "number is negative"],
  ["0", "Zero", "number is zero"],
])("refuses %j as %s, with a message", (input, kind, message) => {
  expect(main(input)).toMatchObject(err({ kind, message }));
});
