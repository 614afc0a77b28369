import { expect, test } from "vitest";
import { firstParameter, secondParameter } from "#lib/testing/types";
import {
  type Discount,
  halfPrice,
  priceTags,
  type Tag,
} from "./09_function_types.ts";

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

// A Discount must take any number, and give a number and nothing else.
const _use = (discount: Discount, price: number): number => discount(price);
// Every function from a number to a number must be a Discount.
const _make = (change: (price: number) => number): Discount => change;
// A Discount must ask for a number, and nothing else.
const _price = (discount: Discount): number => firstParameter(discount);
// @ts-expect-error a Discount must ask for the price
const _takesNone = (discount: Discount) => discount();
// @ts-expect-error a Discount must take only one number
const _takesTwo = (discount: Discount) => discount(10, 2);

// priceTags must take any prices and any Discount, and give an array of Tags.
const _tags = (prices: number[], discount: Discount): readonly Tag[] =>
  priceTags(prices, discount);
// priceTags must ask for an array of numbers, and nothing else.
const _prices = (): readonly number[] => firstParameter(priceTags);
// priceTags must ask for a Discount, and nothing else.
const _discount = (): Discount => secondParameter(priceTags);
// Both fields of a Tag must be numbers.
const _tag = (tag: Tag): { before: number; after: number } => tag;
