import { expect, expectTypeOf, test } from "vitest";
import { err, ok, type Result } from "#lib/result";
import {
  type Month,
  type NameError,
  opensAt,
  parseMonth,
  parseWeekday,
  type Weekday,
} from "./13_parse_weekday.ts";

const HOURS = {
  Monday: 9,
  Tuesday: 9,
  Wednesday: 9,
  Thursday: 9,
  Friday: 9,
  Saturday: 10,
  Sunday: 12,
};

const DAYS = {
  January: 31,
  February: 28,
  March: 31,
  April: 30,
  May: 31,
  June: 30,
  July: 31,
  August: 31,
  September: 30,
  October: 31,
  November: 30,
  December: 31,
};

test.each(Object.keys(HOURS))("reads the weekday %s, long or short", (name) => {
  expect(parseWeekday(name)).toEqual(ok(name));
  expect(parseWeekday(name.slice(0, 3))).toEqual(ok(name));
});

test.each(Object.keys(DAYS))("reads the month %s, long or short", (name) => {
  expect(parseMonth(name)).toEqual(ok(name));
  expect(parseMonth(name.slice(0, 3))).toEqual(ok(name));
});

test("letter case does not matter", () => {
  expect(parseWeekday("mON")).toEqual(ok("Monday"));
  expect(parseWeekday("FRIDAY")).toEqual(ok("Friday"));
  expect(parseMonth("september")).toEqual(ok("September"));
});

test.each(["thurs", "mo", "", "Mondays", "Monkey", "day", " mon", "Jan"])(
  "%j is not a weekday",
  (text) => {
    expect(parseWeekday(text)).toEqual(err({ kind: "UnknownName", text }));
  },
);

test.each(["septem", "Sept", "ju", "MAYBE", "mon"])(
  "%j is not a month",
  (text) => {
    expect(parseMonth(text)).toEqual(err({ kind: "UnknownName", text }));
  },
);

test("a Weekday is one of seven names", () => {
  expectTypeOf<Weekday>().toEqualTypeOf<keyof typeof HOURS>();
  expectTypeOf(parseWeekday).returns.toEqualTypeOf<
    Result<Weekday, NameError>
  >();
  expect(opensAt("Sunday", HOURS)).toBe(12);
});

test("a Month is one of twelve names", () => {
  const month = parseMonth("feb");
  expectTypeOf<Month>().toEqualTypeOf<keyof typeof DAYS>();
  expectTypeOf(month).toEqualTypeOf<Result<Month, NameError>>();
  expect(month).toEqual(ok("February"));
});
