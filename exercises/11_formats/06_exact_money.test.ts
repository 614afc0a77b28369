import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { parseAmount, splitBill } from "./06_exact_money.ts";

test.each([
  ["19.99", 1999n],
  ["2.5", 250n],
  ["7", 700n],
  ["90071992547409.93", 9007199254740993n],
])("reads %s exactly", (text, cents) => {
  expect(parseAmount(text)).toMatchObject(ok(cents));
});

test.each([
  ["-1.25", -125n],
  ["-0.05", -5n],
])("reads the refund %s", (text, cents) => {
  expect(parseAmount(text)).toMatchObject(ok(cents));
});

test.each(["", "1.005", "1.", ".5", "1,50", "+1", " 1", "1e3"])(
  "refuses %j",
  (text) => {
    expect(parseAmount(text)).toMatchObject(err({ kind: "BadAmount" }));
  },
);

test("splits a bill that leaves nothing over", () => {
  expect(splitBill(900n, 3)).toEqual([300n, 300n, 300n]);
});

test("splits the cents that are left over, one to a person", () => {
  expect(splitBill(1001n, 3)).toEqual([334n, 334n, 333n]);
});

test("splits a refund in the same way", () => {
  expect(splitBill(-100n, 3)).toEqual([-34n, -33n, -33n]);
});
