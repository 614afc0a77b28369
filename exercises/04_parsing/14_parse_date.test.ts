import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { parseDate } from "./14_parse_date.ts";

test.each([
  ["2025-01-01", 2025, 1, 1],
  ["2025-02-28", 2025, 2, 28],
  ["2025-04-30", 2025, 4, 30],
  ["1999-12-31", 1999, 12, 31],
])("reads %j", (text, year, month, day) => {
  expect(parseDate(text)).toMatchObject(ok({ year, month, day }));
});

test.each([
  ["2025-02-30", 28],
  ["2024-02-30", 29],
  ["2024-04-31", 30],
  ["2025-05-00", 31],
])("%j is BadDay, in a month of %d days", (text, lastDay) => {
  expect(parseDate(text)).toMatchObject(err({ kind: "BadDay", lastDay }));
});

test("knows the last day of every month", () => {
  const lastDays = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
  for (const [index, lastDay] of lastDays.entries()) {
    const text = `2025-${String(index + 1).padStart(2, "0")}-32`;
    expect(parseDate(text), text).toMatchObject(
      err({ kind: "BadDay", lastDay }),
    );
  }
});

test.each([2024, 1996, 2000, 2400])("%d has a 29 February", (year) => {
  expect(parseDate(`${year}-02-29`)).toMatchObject(
    ok({ year, month: 2, day: 29 }),
  );
});

test.each([2025, 2026, 1900, 2200])("%d has no 29 February", (year) => {
  expect(parseDate(`${year}-02-29`)).toMatchObject(
    err({ kind: "BadDay", lastDay: 28 }),
  );
});

test("the year 0099 is 99, though Date would make it 1999", () => {
  expect(parseDate("0099-12-31")).toMatchObject(
    ok({ year: 99, month: 12, day: 31 }),
  );
});

test.each(["2025-00-10", "2025-13-10", "2025-13-32"])(
  "%j is BadMonth",
  (text) => {
    expect(parseDate(text)).toMatchObject(err({ kind: "BadMonth" }));
  },
);

test.each([
  "",
  "2025-2-3",
  "25-02-03",
  "2025/02/03",
  "12025-02-03",
  "2025-02-03T12:00",
])("%j is BadFormat", (text) => {
  expect(parseDate(text)).toMatchObject(err({ kind: "BadFormat" }));
});
