import { expect, test } from "vitest";
import { halfPrice, priceTags } from "./09_function_types.ts";

test("a tag has the price before and after the discount", () => {
  const tags = priceTags([10], halfPrice);
  expect(tags[0]?.before).toBe(10);
  expect(tags[0]?.after).toBe(5);
});

test("each price gets a tag, with the discount that was given", () => {
  const tags = priceTags([30, 8], (price) => price - 1);
  expect(tags.length).toBe(2);
  expect(tags[0]?.after).toBe(29);
  expect(tags[1]?.after).toBe(7);
});

// The functions below are never called: they are for the compiler to check.

// A Discount must take a number, and give a number.
const _discount = (): ((price: number) => number) => halfPrice;
// Both fields of a Tag must be numbers.
const _tag = (): { before: number; after: number } | undefined =>
  priceTags([10], halfPrice)[0];

// @ts-expect-error a Discount must give a number, not a string
const _givesText = () => priceTags([10], () => "free");
// @ts-expect-error a Discount must take a number, not a string
const _takesText = () => priceTags([10], (text: string) => text.length);
// @ts-expect-error a Discount must take only one number
const _takesTwo = () => priceTags([10], (a: number, b: number) => a - b);
// @ts-expect-error a Discount must be a function, not a number
const _notFunction = () => priceTags([10], 5);
