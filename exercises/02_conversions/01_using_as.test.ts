import { describe, expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { meanRainfall, nextSerial, toNumber } from "./01_using_as.ts";

describe("meanRainfall", () => {
  test("of 3.5, 0.3, 13 and 11.7 is 7.125", () => {
    expect(meanRainfall(["3.5", "0.3", "13", "11.7"])).toMatchObject(
      ok(expect.closeTo(7.125, 9)),
    );
  });

  test("counts a dry day: the mean of 0 and 5 is 2.5", () => {
    expect(meanRainfall(["0", "5"])).toMatchObject(ok(2.5));
  });

  test("gives 0 when every day was dry", () => {
    expect(meanRainfall(["0", "0"])).toMatchObject(ok(0));
  });

  test("refuses a reading that is not only a number", () => {
    expect(meanRainfall(["1", "2.5mm"])).toMatchObject(
      err({ kind: "Invalid", message: "invalid float literal" }),
    );
  });

  test("stops at the first bad reading, even an empty one", () => {
    expect(meanRainfall(["", "wet"])).toMatchObject(
      err({ kind: "Empty", message: "cannot parse float from empty string" }),
    );
  });

  test("fails with NoReadings when there are none", () => {
    expect(meanRainfall([])).toMatchObject(err({ kind: "NoReadings" }));
  });
});

describe("nextSerial", () => {
  test("after 41 comes 42", () => {
    expect(nextSerial("41")).toBe("42");
  });

  test.each([
    ["9007199254740992", "9007199254740993"],
    ["12345678901234567890999", "12345678901234567891000"],
  ])("keeps every digit: after %s comes %s", (serial, next) => {
    expect(nextSerial(serial)).toBe(next);
  });
});

describe("toNumber", () => {
  test.each([
    [0n, 0],
    [42n, 42],
    [9007199254740991n, Number.MAX_SAFE_INTEGER],
    [-9007199254740991n, Number.MIN_SAFE_INTEGER],
  ])("converts %s", (big, value) => {
    expect(toNumber(big)).toMatchObject(ok(value));
  });

  test.each([9007199254740992n, -9007199254740992n])(
    "refuses %s as Unsafe",
    (big) => {
      expect(toNumber(big)).toMatchObject(err({ kind: "Unsafe" }));
    },
  );
});
