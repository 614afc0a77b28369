import { describe, expect, test } from "vitest";
import { err, ok } from "#lib/result";
import {
  finalQuantity,
  parsePosNonzero,
  readInteger,
  requirePositive,
} from "./01_advanced_errs1.ts";

const invalidDigit = err({
  kind: "ParseInt",
  cause: { kind: "InvalidDigit", message: "invalid digit found in string" },
});
const empty = err({
  kind: "ParseInt",
  cause: { kind: "Empty", message: "cannot parse integer from empty string" },
});
const negative = err({ kind: "Creation", cause: { kind: "Negative" } });
const zero = err({ kind: "Creation", cause: { kind: "Zero" } });

describe("the adapters", () => {
  test("let a success through", () => {
    expect(readInteger("-7")).toMatchObject(ok(-7));
    expect(requirePositive(1)).toMatchObject(ok(1));
  });

  test("readInteger wraps its error in ParseInt", () => {
    expect(readInteger("12abc")).toMatchObject(invalidDigit);
    expect(readInteger("")).toMatchObject(empty);
  });

  test("requirePositive wraps its error in Creation", () => {
    expect(requirePositive(-1)).toMatchObject(negative);
    expect(requirePositive(0)).toMatchObject(zero);
  });
});

test.each([
  ["42", ok(42)],
  ["not a number", invalidDigit],
  ["-555", negative],
  ["0", zero],
])(
  "parsePosNonzero gives the value or the wrapped error for %j",
  (text, expected) => {
    expect(parsePosNonzero(text)).toMatchObject(expected);
  },
);

describe("finalQuantity", () => {
  test("adds up the changes: 5, -2, +1 makes 4", () => {
    expect(finalQuantity(["5", "-2", "+1"])).toMatchObject(ok(4));
  });

  test("asks only the final total to be positive", () => {
    expect(finalQuantity(["-3", "0", "10"])).toMatchObject(ok(7));
  });

  test("fails at the first change that is no integer", () => {
    expect(finalQuantity(["5", "two", ""])).toMatchObject(invalidDigit);
    expect(finalQuantity(["5", "", "two"])).toMatchObject(empty);
  });

  test("refuses a negative total", () => {
    expect(finalQuantity(["2", "-3"])).toMatchObject(negative);
  });

  test("refuses a total of zero, as when there are no changes", () => {
    expect(finalQuantity(["2", "-2"])).toMatchObject(zero);
    expect(finalQuantity([])).toMatchObject(zero);
  });
});
