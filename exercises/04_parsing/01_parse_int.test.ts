import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { parseAdjustment } from "./01_parse_int.ts";

test.each([
  ["42", 42],
  ["-17", -17],
  ["+5", 5],
  ["0", 0],
  ["007", 7],
  ["9007199254740991", Number.MAX_SAFE_INTEGER],
  ["-9007199254740991", Number.MIN_SAFE_INTEGER],
])("reads %j as %d", (text, value) => {
  expect(parseAdjustment(text)).toMatchObject(ok(value));
});

test.each(["10f", "1O0", "1.5", "3.0", "1e3", "0x10", "1,000", " 7", "7 "])(
  "refuses %j, which only starts like a whole number",
  (text) => {
    expect(parseAdjustment(text)).toMatchObject(
      err({ kind: "NotAnInteger", message: `"${text}" is not a whole number` }),
    );
  },
);

test.each(["ten", "x12", "-", "--3", "|3", " ", "Infinity"])(
  "refuses %j, which does not start like a whole number",
  (text) => {
    expect(parseAdjustment(text)).toMatchObject(
      err({ kind: "NotAnInteger", message: `"${text}" is not a whole number` }),
    );
  },
);

test("asks for a number when the text is empty", () => {
  expect(parseAdjustment("")).toMatchObject(
    err({ kind: "Empty", message: "enter a whole number" }),
  );
});

test.each(["9007199254740992", "-9007199254740992", "99999999999999999999999"])(
  "refuses %j, which is beyond the safe integers",
  (text) => {
    expect(parseAdjustment(text)).toMatchObject(
      err({ kind: "TooBig", message: `"${text}" is too big to count` }),
    );
  },
);
