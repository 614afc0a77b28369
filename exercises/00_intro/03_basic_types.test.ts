import { expect, test } from "vitest";
import { firstParameter, secondParameter } from "#lib/testing/types";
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

// hours must be a number, and nothing else.
const _hours = (): number => firstParameter(price);
// isMember must be a boolean, and nothing else.
const _isMember = (): boolean => secondParameter(price);
// rides must be an array of numbers, and nothing else.
const _rides = (): number[] => firstParameter(totalHours).slice();
// name must be a string, and nothing else.
const _name = (): string => firstParameter(greeting);

// @ts-expect-error price must ask for both arguments
const _noMember = () => price(2);
