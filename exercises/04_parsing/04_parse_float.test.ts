import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { parseFloatStrict } from "./04_parse_float.ts";

const INVALID = err({ kind: "Invalid" });

test.each([
  ["3.14", 3.14],
  ["42", 42],
  ["-3.14", -3.14],
  ["+10.25", 10.25],
  ["-0", -0],
  ["5.", 5],
  [".5", 0.5],
  ["-.125", -0.125],
])("reads the decimal %j", (text, value) => {
  expect(parseFloatStrict(text)).toMatchObject(ok(value));
});

test.each([
  ["2.5E10", 2.5e10],
  ["2.5e-10", 2.5e-10],
  ["1e+3", 1000],
  ["5.e2", 500],
  [".5e1", 5],
  ["1e999", Infinity],
])("reads the exponent in %j", (text, value) => {
  expect(parseFloatStrict(text)).toMatchObject(ok(value));
});

test.each([
  ["inf", Infinity],
  ["-inf", -Infinity],
  ["+Infinity", Infinity],
  ["-INFINITY", -Infinity],
  ["NaN", Number.NaN],
  ["-nan", Number.NaN],
  ["+nAn", Number.NaN],
])("reads the word %j as %s", (text, value) => {
  expect(parseFloatStrict(text)).toMatchObject(ok(value));
});

test("empty text is Empty", () => {
  expect(parseFloatStrict("")).toMatchObject(err({ kind: "Empty" }));
});

test.each([".", "-", "-.", "e5", ".e5", "1e", "1e+"])(
  "refuses %j, where a digit is missing",
  (text) => {
    expect(parseFloatStrict(text)).toMatchObject(INVALID);
  },
);

test.each([" 1", "1 ", " ", "12abc", "1,5", "1.2.3", "1e2.5", "0x10", "+-1"])(
  "refuses %j, which has something extra",
  (text) => {
    expect(parseFloatStrict(text)).toMatchObject(INVALID);
  },
);

test.each(["1..2", "1e2e3", "1e+-2", "--nan"])(
  "refuses %j, which has two where one is allowed",
  (text) => {
    expect(parseFloatStrict(text)).toMatchObject(INVALID);
  },
);

test.each(["|1", "1e|2", "|inf", "|nan", "1-", "inf-"])(
  "refuses %j, since a sign is + or -, and goes in front",
  (text) => {
    expect(parseFloatStrict(text)).toMatchObject(INVALID);
  },
);

test.each(["infinit", "info", " inf", "--inf", "nano", " nan", "constructor"])(
  "refuses %j, which is none of the words",
  (text) => {
    expect(parseFloatStrict(text)).toMatchObject(INVALID);
  },
);
