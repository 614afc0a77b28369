import { describe, expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { parseSized } from "./02_int_widths.ts";

test.each([
  ["42", "u8", 42n],
  ["+7", "u8", 7n],
  ["+7", "i8", 7n],
  ["-19", "i32", -19n],
  ["-0", "i32", 0n],
  ["0000000000255", "u8", 255n],
] as const)("reads %j as the type %s", (text, type, value) => {
  expect(parseSized(text, type)).toMatchObject(ok(value));
});

test("empty text is Empty", () => {
  expect(parseSized("", "u8")).toMatchObject(err({ kind: "Empty" }));
});

test.each(["+", "-", "+-1", "-+1", "--1", "1-", "1+"])(
  "a sign with no digit after it is an InvalidDigit: %j",
  (text) => {
    expect(parseSized(text, "i32")).toMatchObject(
      err({ kind: "InvalidDigit" }),
    );
  },
);

test.each(["10f", " ", " 1", "1 ", "1.0", "0x10", "1_000", "1/2", "1:2", "٤٢"])(
  "anything but 0 to 9 is an InvalidDigit: %j",
  (text) => {
    expect(parseSized(text, "i32")).toMatchObject(
      err({ kind: "InvalidDigit" }),
    );
  },
);

test.each(["-1", "-0"])("an unsigned type takes no minus sign: %j", (text) => {
  expect(parseSized(text, "u8")).toMatchObject(err({ kind: "InvalidDigit" }));
});

test.each([
  ["256x", "u8", "PosOverflow"],
  ["999x", "u8", "PosOverflow"],
  ["-129x", "i8", "NegOverflow"],
  ["26x", "u8", "InvalidDigit"],
  ["255x", "u8", "InvalidDigit"],
  ["9x999", "u8", "InvalidDigit"],
] as const)("the first problem wins: %j as %s is %s", (text, type, kind) => {
  expect(parseSized(text, type)).toMatchObject(err({ kind }));
});

describe.each([8, 16, 32, 64, 128] as const)("with %d bits", (bits) => {
  const count = 2n ** BigInt(bits);
  const half = count / 2n;

  test.each([
    [`u${bits}`, 0n],
    [`u${bits}`, count - 1n],
    [`i${bits}`, -half],
    [`i${bits}`, half - 1n],
  ] as const)("%s just holds %s", (type, value) => {
    expect(parseSized(String(value), type)).toMatchObject(ok(value));
  });

  test.each([
    [`u${bits}`, count, "PosOverflow"],
    [`i${bits}`, half, "PosOverflow"],
    [`i${bits}`, -half - 1n, "NegOverflow"],
  ] as const)("%s cannot hold %s: %s", (type, value, kind) => {
    expect(parseSized(String(value), type)).toMatchObject(err({ kind }));
  });
});
