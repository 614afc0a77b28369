import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { parseTime } from "./15_parse_time.ts";

test.each([
  ["23:56:04", 23, 56, 4],
  ["00:00:00", 0, 0, 0],
  ["09:59:59", 9, 59, 59],
])("still reads %j, with 0 nanoseconds", (text, hour, minute, second) => {
  expect(parseTime(text)).toMatchObject(
    ok({ hour, minute, second, nanosecond: 0 }),
  );
});

test.each([
  [".5", 500000000],
  [".05", 50000000],
  [".0", 0],
  [".000000001", 1],
  [".000000015", 15],
  [".0157", 15700000],
  [".999999999", 999999999],
])("in nanoseconds, the fraction %j is exactly %d", (fraction, nanosecond) => {
  expect(parseTime(`23:56:04${fraction}`)).toMatchObject(
    ok({ hour: 23, minute: 56, second: 4, nanosecond }),
  );
});

test.each([
  ["23:59:60", 0],
  ["23:59:60.25", 250000000],
])("reads the leap second %j", (text, nanosecond) => {
  expect(parseTime(text)).toMatchObject(
    ok({ hour: 23, minute: 59, second: 60, nanosecond }),
  );
});

test.each(["23:58:60", "22:59:60", "12:00:60", "23:59:61"])(
  "%j is not a leap second",
  (text) => {
    expect(parseTime(text)).toMatchObject(
      err({ kind: "OutOfRange", field: "second" }),
    );
  },
);

test.each([
  ["24:00:00", "hour"],
  ["12:60:00", "minute"],
  ["99:99:99", "hour"],
  ["23:99:99", "minute"],
])("in %j, the %s is OutOfRange", (text, field) => {
  expect(parseTime(text)).toMatchObject(err({ kind: "OutOfRange", field }));
});

test.each([
  "",
  "23:56",
  "3:56:04",
  "123:56:04",
  "23:56:045",
  "23:56:04.",
  "23:56:04,5",
  "23:56:04.5Z",
  "23:56:04.1234567890",
])("%j is BadFormat", (text) => {
  expect(parseTime(text)).toMatchObject(err({ kind: "BadFormat" }));
});
