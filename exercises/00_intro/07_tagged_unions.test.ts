import { expect, test } from "vitest";
import { label } from "./07_tagged_unions.ts";

test("a Post label shows the address", () => {
  const text = label({ kind: "Post", address: "5 Hill Road" });
  expect(text).toBe("Send to 5 Hill Road");
});

test("a Desk label shows the floor", () => {
  expect(label({ kind: "Desk", floor: 2 })).toBe("Collect on floor 2");
});

test("a Locker label shows the box", () => {
  // Delivery must allow the kind "Locker", with a box that is a number.
  expect(label({ kind: "Locker", box: 14 })).toBe("Open box 14");
});

// The functions below are never called: they are for the compiler to check.

// A Locker must allow any number as its box.
const _anyBox = (box: number): string => label({ kind: "Locker", box });
// @ts-expect-error a Post must have an address
const _noAddress = () => label({ kind: "Post" });
// @ts-expect-error a Desk must have a floor
const _noFloor = () => label({ kind: "Desk" });
// @ts-expect-error a Locker must have a box
const _noBox = () => label({ kind: "Locker" });
// @ts-expect-error a box must be a number, not a string
const _textBox = () => label({ kind: "Locker", box: "14" });
// @ts-expect-error a box must not be enough for a Desk
const _mixed = () => label({ kind: "Desk", box: 14 });
// @ts-expect-error the kind must be one of the three, not any string
const _anyKind = (kind: string) => label({ kind, box: 14 });
