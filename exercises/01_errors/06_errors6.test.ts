import { describe, expect, test } from "vitest";
import type { ParseIntError } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";
import {
  advice,
  type CreationError,
  type ParsePosNonzeroError,
  type PositiveNonzeroInteger,
  parsePosNonzero,
} from "./06_errors6.ts";

describe("parsePosNonzero", () => {
  test.each([
    ["not a number", "InvalidDigit", "invalid digit found in string"],
    ["12abc", "InvalidDigit", "invalid digit found in string"],
    [" 42", "InvalidDigit", "invalid digit found in string"],
    ["", "Empty", "cannot parse integer from empty string"],
  ])("wraps the error for %j in ParseInt", (text, kind, message) => {
    expect(parsePosNonzero(text)).toMatchObject(
      err({ kind: "ParseInt", cause: { kind, message } }),
    );
  });

  test.each([
    ["-555", "Negative"],
    ["0", "Zero"],
  ])("wraps the error for %j in Creation", (text, kind) => {
    expect(parsePosNonzero(text)).toMatchObject(
      err({ kind: "Creation", cause: { kind } }),
    );
  });

  test.each([
    ["42", 42],
    ["1", 1],
    ["5000000000", 5_000_000_000],
  ])("accepts %j", (text, value) => {
    expect(parsePosNonzero(text)).toMatchObject(ok(value));
  });
});

// These are never called: they are here for the compiler to check.
// The cause of a "ParseInt" must be a ParseIntError.
const _parseCause = (error: ParsePosNonzeroError): ParseIntError | null =>
  error.kind === "ParseInt" ? error.cause : null;
// The cause of a "Creation" must be a CreationError.
const _creationCause = (error: ParsePosNonzeroError): CreationError | null =>
  error.kind === "Creation" ? error.cause : null;
// A ParsePosNonzeroError must have one of the two kinds.
const _kind = (error: ParsePosNonzeroError): "ParseInt" | "Creation" =>
  error.kind;
// parsePosNonzero must give a branded number, or a ParsePosNonzeroError.
const _result = (): Result<PositiveNonzeroInteger, ParsePosNonzeroError> =>
  parsePosNonzero("1");

test.each([
  ["ten", "Use digits (invalid digit found in string)"],
  ["0", "Order at least one"],
  ["-555", "To send goods back, use the returns form"],
])("the advice for %j is %j", (text, expected) => {
  const result = parsePosNonzero(text);
  expect(result.ok ? "no error" : advice(result.error)).toBe(expected);
});
