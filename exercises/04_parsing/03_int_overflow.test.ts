import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { checked, saturating, wrapping } from "./03_int_overflow.ts";

const FITTING = [
  [0, 8],
  [77, 8],
  [255, 8],
  [65535, 16],
  [4294967295, 32],
] as const;

test.each(FITTING)("checked accepts %d in %d bits", (value, bits) => {
  expect(checked(value, bits)).toMatchObject(ok(value));
});

test.each([
  [256, 8, "PosOverflow"],
  [65536, 16, "PosOverflow"],
  [4294967296, 32, "PosOverflow"],
  [-1, 8, "NegOverflow"],
] as const)("checked refuses %d in %d bits: %s", (value, bits, kind) => {
  expect(checked(value, bits)).toMatchObject(err({ kind }));
});

test.each(FITTING)("%d fits in %d bits, and is left alone", (value, bits) => {
  expect(saturating(value, bits)).toBe(value);
  expect(wrapping(value, bits)).toBe(value);
});

test.each([
  [256, 8, 255],
  [100000, 16, 65535],
  [5000000000, 32, 4294967295],
  [-5, 16, 0],
] as const)("%d in %d bits saturates to %d", (value, bits, stored) => {
  expect(saturating(value, bits)).toBe(stored);
});

test.each([
  [256, 8, 0],
  [1000, 8, 232],
  [100000, 16, 34464],
  [5000000000, 32, 705032704],
  [-1, 8, 255],
  [-256, 8, 0],
  [-1000, 8, 24],
  [-1, 32, 4294967295],
] as const)("%d in %d bits wraps to %d", (value, bits, stored) => {
  expect(wrapping(value, bits)).toBe(stored);
});
