import { expect, test } from "vitest";
import { greeting, price, totalHours } from "./03_basic_types.ts";

test("price still gives 6 for a member's 2 hours", () => {
  expect(price(2, true)).toBe(6);
});

test("price still gives 20 for a visitor's 5 hours", () => {
  expect(price(5, false)).toBe(20);
});

test("totalHours still adds up the rides", () => {
  expect(totalHours([1, 2, 4])).toBe(7);
});

test("greeting still uses the name", () => {
  expect(greeting("Ana")).toBe("Have a good ride, Ana!");
});

// The functions below are never called: they are for the compiler to check.
// A line under an "expect-error" comment is a mistake that it must refuse.

// price must take any number and any boolean, and give a number.
const _price = (hours: number, yes: boolean): number => price(hours, yes);
// totalHours must take any array of numbers, and give a number.
const _total = (rides: number[]): number => totalHours(rides);
// greeting must take any string, and give a string.
const _greeting = (name: string): string => greeting(name);

// @ts-expect-error hours must be a number, not a string
const _textHours = () => price("2", true);
// @ts-expect-error isMember must be a boolean, not a string
const _textMember = () => price(2, "no");
// @ts-expect-error isMember must be a boolean, not a number
const _numberMember = () => price(2, 1);
// @ts-expect-error price must ask for both arguments
const _noMember = () => price(2);
// @ts-expect-error rides must hold numbers, not strings
const _textRides = () => totalHours(["1", "2"]);
// @ts-expect-error name must be a string, not a number
const _numberName = () => greeting(7);
