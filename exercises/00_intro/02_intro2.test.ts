import { expect, test } from "vitest";
import { lemonTart, summary } from "./02_intro2.ts";

test("the tart's times are numbers: 20 to prepare, 35 to bake", () => {
  expect(lemonTart.prepMinutes).toBe(20);
  expect(lemonTart.bakeMinutes).toBe(35);
});

test("the tart takes 55 minutes in all", () => {
  expect(summary(lemonTart)).toBe("Lemon tart: 55 minutes");
});

test("any other recipe gets its own title and time", () => {
  const scones = { title: "Scones", prepMinutes: 10, bakeMinutes: 12 };
  expect(summary(scones)).toBe("Scones: 22 minutes");
});

type AsItWas = { title: string; prepMinutes: number; bakeMinutes: number };

// These are never called: they are here for the compiler to check.
// Leave the Recipe type as it was: it must have a title and two numbers.
const _same = (): AsItWas => lemonTart;
// @ts-expect-error leave the Recipe type as it was, with no field called titel
const _noMore = () => lemonTart.titel;
