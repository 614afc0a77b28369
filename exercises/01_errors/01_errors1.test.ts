import { describe, expect, test } from "vitest";
import { err, ok, type Result } from "#lib/result";
import { bookingMessage, reserve } from "./01_errors1.ts";

describe("reserve", () => {
  test("gives the seats left: 2 wanted of 5 leaves 3", () => {
    expect(reserve(2, 5)).toMatchObject(ok(3));
  });

  test("lets a group take the very last seats", () => {
    expect(reserve(4, 4)).toMatchObject(ok(0));
  });

  test("fails with SoldOut when no seat is free", () => {
    expect(reserve(1, 0)).toMatchObject(err({ kind: "SoldOut" }));
  });

  test("fails with NotEnough when too few seats are free", () => {
    expect(reserve(2, 1)).toMatchObject(err({ kind: "NotEnough" }));
  });
});

describe("bookingMessage", () => {
  test.each([
    [2, 5, "Booked! Seats left: 3"],
    [1, 80, "Booked! Seats left: 79"],
    [4, 4, "Booked! Seats left: 0"],
    [3, 0, "Sold out"],
    [6, 5, "Try a smaller group"],
  ])("says, for %i wanted of %i, %j", (wanted, free, message) => {
    expect(bookingMessage(wanted, free)).toBe(message);
  });
});

// This is never called: it is here for the compiler to check.
// reserve must give a number, or an error of one of the two kinds.
const _reserve = (): Result<number, { kind: "SoldOut" | "NotEnough" }> =>
  reserve(1, 1);
