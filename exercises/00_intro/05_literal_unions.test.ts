import { expect, test } from "vitest";
import { cupPrice, mostPopular } from "./05_literal_unions.ts";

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

// A Size must be one of these three, and nothing else.
const _onlyThree = (): "small" | "medium" | "large" => mostPopular;
// @ts-expect-error cupPrice must refuse a size that is spelled wrong
const _spelling = () => cupPrice("smal");
// @ts-expect-error cupPrice must ask for a Size, not for any string
const _anyText = (text: string) => cupPrice(text);
