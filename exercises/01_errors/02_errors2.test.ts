import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { ticketTotal } from "./02_errors2.ts";

const invalidDigit = err({
  kind: "InvalidDigit",
  message: "invalid digit found in string",
});
const empty = err({
  kind: "Empty",
  message: "cannot parse integer from empty string",
});
const tooLarge = err({
  kind: "PosOverflow",
  message: "number too large to fit in target type",
});

test.each([
  ["2", "3", 39],
  ["1", "0", 12],
  ["0", "255", 1275],
  ["0", "0", 0],
])("%j adults and %j children cost %i", (adults, children, total) => {
  expect(ticketTotal(adults, children)).toMatchObject(ok(total));
});

test.each(["two", "3 kids", " 2", "1.5"])(
  "refuses %j in either box",
  (text) => {
    expect(ticketTotal(text, "1")).toMatchObject(invalidDigit);
    expect(ticketTotal("1", text)).toMatchObject(invalidDigit);
  },
);

test("refuses an empty box instead of reading it as 0", () => {
  expect(ticketTotal("", "1")).toMatchObject(empty);
  expect(ticketTotal("1", "")).toMatchObject(empty);
});

test("refuses a negative count", () => {
  expect(ticketTotal("-1", "1")).toMatchObject(invalidDigit);
  expect(ticketTotal("1", "-1")).toMatchObject(invalidDigit);
});

test("refuses a count above 255", () => {
  expect(ticketTotal("256", "1")).toMatchObject(tooLarge);
  expect(ticketTotal("1", "256")).toMatchObject(tooLarge);
});

test("gives the adults' error when both counts are bad", () => {
  expect(ticketTotal("", "two")).toMatchObject(empty);
});
