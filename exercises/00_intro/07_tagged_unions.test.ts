import { expect, test } from "vitest";
import { firstParameter } from "#lib/testing/types";
import { type Delivery, label } from "./07_tagged_unions.ts";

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

function _make(address: string, floor: number, box: number) {
  // A Post must allow any string as its address.
  const _post: Delivery = { kind: "Post", address };
  // A Desk must allow any number as its floor.
  const _desk: Delivery = { kind: "Desk", floor };
  // A Locker must allow any number as its box.
  const _locker: Delivery = { kind: "Locker", box };
}

// The kind must be one of these three, and nothing else.
const _kind = (one: Delivery): "Post" | "Desk" | "Locker" => one.kind;
// Every Post must have an address that is a string, and nothing else.
const _address = (one: Delivery): string =>
  one.kind === "Post" ? one.address : "";
// Every Desk must have a floor that is a number, and nothing else.
const _floor = (one: Delivery): number => (one.kind === "Desk" ? one.floor : 0);
// Every Locker must have a box that is a number, and nothing else.
const _box = (one: Delivery): number => (one.kind === "Locker" ? one.box : 0);

// label must take any Delivery, and give a string.
const _label = (one: Delivery): string => label(one);
// label must ask for a Delivery, and nothing else.
const _onlyDeliveries = (): Delivery => firstParameter(label);
