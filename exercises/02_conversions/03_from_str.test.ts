import { expect, test } from "vitest";
import type { ParseIntError } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";
import { type ParsePersonError, parsePerson } from "./03_from_str.ts";

type Kind = "Empty" | "BadLen" | "NoName" | "ParseInt";

// These are never called: they are here for the compiler to check.
// A ParsePersonError must have one of the four kinds, not just any string.
const _kind = (error: ParsePersonError): Kind => error.kind;
// A "ParseInt" must be sure to have a ParseIntError as its cause.
const _cause = (error: ParsePersonError): ParseIntError | null =>
  error.kind === "ParseInt" ? error.cause : null;
// The error of parsePerson must be a ParsePersonError.
const _result = (): Result<unknown, ParsePersonError> => parsePerson("");

test.each([
  ["John,32", "John", 32],
  ["Ida,0", "Ida", 0],
  ["Q,255", "Q", 255],
])("accepts %j", (text, name, age) => {
  expect(parsePerson(text)).toMatchObject(ok({ name, age }));
});

test("fails with Empty for empty text", () => {
  expect(parsePerson("")).toMatchObject(err({ kind: "Empty" }));
});

test.each(["John", "John,32,", "John,32,man", ",,"])(
  "fails with BadLen for %j",
  (text) => {
    expect(parsePerson(text)).toMatchObject(err({ kind: "BadLen" }));
  },
);

test("fails with NoName for an empty name", () => {
  expect(parsePerson(",1")).toMatchObject(err({ kind: "NoName" }));
});

test("takes an empty age as a bad age, not as a missing field", () => {
  const message = "cannot parse integer from empty string";
  expect(parsePerson("John,")).toMatchObject(
    err({ kind: "ParseInt", cause: { kind: "Empty", message } }),
  );
});

test.each([
  ["John,twenty", "InvalidDigit", "invalid digit found in string"],
  ["John,32ish", "InvalidDigit", "invalid digit found in string"],
  ["John,-1", "InvalidDigit", "invalid digit found in string"],
  ["John,256", "PosOverflow", "number too large to fit in target type"],
])("fails with ParseInt and its cause for %j", (text, kind, message) => {
  expect(parsePerson(text)).toMatchObject(
    err({ kind: "ParseInt", cause: { kind, message } }),
  );
});

test.each([",", ",one"])("fails with NoName or ParseInt for %j", (text) => {
  const result = parsePerson(text);
  expect(result.ok ? "ok" : result.error.kind).toMatch(/^(NoName|ParseInt)$/);
});
