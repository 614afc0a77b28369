import { describe, expect, expectTypeOf, test } from "vitest";
import { err, ok } from "#lib/result";
import { advice, type CreationError, parsePosNonzero } from "./06_errors6.ts";

describe("parsePosNonzero", () => {
  test.each([
    ["not a number", "InvalidDigit", "invalid digit found in string"],
    ["12abc", "InvalidDigit", "invalid digit found in string"],
    ["", "Empty", "cannot parse integer from empty string"],
  ])("wraps the error for %j in ParseInt", (text, kind, message) => {
    expect(parsePosNonzero(text)).toEqual(
      err({ kind: "ParseInt", cause: { kind, message } }),
    );
  });

  test.each([
    ["-555", "Negative"],
    ["0", "Zero"],
  ])("wraps the error for %j in Creation", (text, kind) => {
    expect(parsePosNonzero(text)).toEqual(
      err({ kind: "Creation", cause: { kind } }),
    );
  });

  test.each([
    ["42", 42],
    ["1", 1],
  ])("accepts %j", (text, value) => {
    expect(parsePosNonzero(text)).toEqual(ok(value));
  });

  test("has an error whose kind tells the type of its cause", () => {
    const result = parsePosNonzero("0");
    expect(result.ok).toBe(false);
    if (!result.ok && result.error.kind === "Creation") {
      expectTypeOf(result.error.cause).toExtend<CreationError>();
    }
  });
});

test.each([
  ["ten", "Use digits (invalid digit found in string)"],
  ["0", "Order at least one"],
  ["-555", "To send goods back, use the returns form"],
])("the advice for %j is %j", (text, expected) => {
  const result = parsePosNonzero(text);
  expect(result.ok ? "no error" : advice(result.error)).toBe(expected);
});
