import { expect, test } from "vitest";
import { firstParameter } from "#lib/testing/types";
import { cupPrice, mostPopular, type Size } from "./05_literal_unions.ts";

test("a small cup costs 2", () => {
  expect(cupPrice("small")).toBe(2);
});

test("a medium cup, the most popular, costs 3", () => {
  expect(mostPopular).toBe("medium");
  expect(cupPrice(mostPopular)).toBe(3);
});

test("a large cup costs 4", () => {
  expect(cupPrice("large")).toBe(4);
});

// The functions below are never called: they are for the compiler to check.

// Size must allow each of these three.
const _allThree = (size: "small" | "medium" | "large"): Size => size;
// A Size must be one of these three, and nothing else.
const _onlyThree = (size: Size): "small" | "medium" | "large" => size;
// cupPrice must take any Size, and give a number.
const _price = (size: Size): number => cupPrice(size);
// cupPrice must ask for a Size, and nothing else.
const _onlySizes = (): Size => firstParameter(cupPrice);
