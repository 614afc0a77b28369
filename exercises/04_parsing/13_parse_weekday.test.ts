import { expect, test } from "vitest";
import { err, ok, type Result } from "#lib/result";
import {
  type Month,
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
  expect(parseWeekday(name)).toMatchObject(ok(name));
  expect(parseWeekday(name.slice(0, 3))).toMatchObject(ok(name));
});

test.each(Object.keys(DAYS))("reads the month %s, long or short", (name) => {
  expect(parseMonth(name)).toMatchObject(ok(name));
  expect(parseMonth(name.slice(0, 3))).toMatchObject(ok(name));
});

test("letter case does not matter", () => {
  expect(parseWeekday("mON")).toMatchObject(ok("Monday"));
  expect(parseWeekday("FRIDAY")).toMatchObject(ok("Friday"));
  expect(parseMonth("september")).toMatchObject(ok("September"));
});

test.each(["thurs", "mo", "", "Mondays", "Monkey", "day", " mon", "Jan"])(
  "%j is not a weekday",
  (text) => {
    expect(parseWeekday(text)).toMatchObject(
      err({ kind: "UnknownName", text }),
    );
  },
);

test.each(["septem", "Sept", "ju", "MAYBE", "mon"])(
  "%j is not a month",
  (text) => {
    expect(parseMonth(text)).toMatchObject(err({ kind: "UnknownName", text }));
  },
);

test("a Weekday is one of seven names", () => {
  type Seven = keyof typeof HOURS;
  const _everyName = (name: Seven): Weekday => name;
  const _noOtherName = (day: Weekday): Seven => day;
  // @ts-expect-error "Munday" must not compile as a Weekday
  const _typo: Weekday = "Munday";
  expect(opensAt("Sunday", HOURS)).toBe(12);
});

test("a Month is one of twelve names", () => {
  type Twelve = keyof typeof DAYS;
  const _everyName = (name: Twelve): Month => name;
  const _noOtherName = (month: Month): Twelve => month;
  // @ts-expect-error "Febuary" must not compile as a Month
  const _typo: Month = "Febuary";
  expect(parseMonth("feb")).toMatchObject(ok("February"));
});

test("to the compiler too, each parser gives its own names", () => {
  const day: Result<Weekday, { text: string }> = parseWeekday("sun");
  const month: Result<Month, { text: string }> = parseMonth("may");
  // @ts-expect-error parseWeekday must give a Weekday, not any
  const _notMonth: Result<Month, unknown> = parseWeekday("sun");
  // @ts-expect-error parseMonth must give a Month, not any
  const _notDay: Result<Weekday, unknown> = parseMonth("may");
  expect([day, month]).toMatchObject([ok("Sunday"), ok("May")]);
});
