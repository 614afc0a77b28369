import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import {
  messageFor,
  parseQuantity,
  type QuantityError,
} from "./10_positive_int.ts";

test.each([1, 42])('reads "%d"', (value) => {
  expect(parseQuantity(String(value))).toMatchObject(ok(value));
});

test("Empty carries nothing", () => {
  expect(parseQuantity("")).toMatchObject(err({ kind: "Empty" }));
});

test.each(["two", "1.5", " 3", "99999999999999999999"])(
  "InvalidNumber carries the text %j",
  (text) => {
    expect(parseQuantity(text)).toMatchObject(
      err({ kind: "InvalidNumber", text }),
    );
  },
);

test.each([0, -3])("NotPositive carries the number %d", (value) => {
  expect(parseQuantity(String(value))).toMatchObject(
    err({ kind: "NotPositive", value }),
  );
});

test("the message for Empty asks for a quantity", () => {
  expect(messageFor({ kind: "Empty" })).toBe("enter a quantity");
});

test.each(["two", "4x"])("the message quotes the text %j", (text) => {
  expect(messageFor({ kind: "InvalidNumber", text })).toBe(
    `could not read "${text}" as a whole number`,
  );
});

test.each([0, -3])("the message shows the number %d", (value) => {
  expect(messageFor({ kind: "NotPositive", value })).toBe(
    `the quantity must be at least 1, not ${value}`,
  );
});

test("there are three kinds, and no more", () => {
  type Three = "Empty" | "InvalidNumber" | "NotPositive";
  const kindOf = (error: QuantityError): Three => error.kind;
  expect(kindOf({ kind: "Empty" })).toBe("Empty");
});

test("the kind tells the compiler which data is there", () => {
  const result = parseQuantity("two");
  const error = result.ok ? undefined : result.error;
  const text: string = error?.kind === "InvalidNumber" ? error.text : "";
  const value: number = error?.kind === "NotPositive" ? error.value : 1;
  expect([text, value]).toEqual(["two", 1]);
});

test("each kind has its own data, and no other", () => {
  // @ts-expect-error InvalidNumber must not compile without its text
  messageFor({ kind: "InvalidNumber" });
  // @ts-expect-error NotPositive must not compile without its value
  messageFor({ kind: "NotPositive" });
  // @ts-expect-error the value is a number, not the text that was typed
  messageFor({ kind: "NotPositive", value: "-3" });
  // @ts-expect-error the text is a string, and nothing else
  messageFor({ kind: "InvalidNumber", text: 2 });
  // @ts-expect-error Empty has no value
  messageFor({ kind: "Empty", value: 0 });
  // @ts-expect-error Empty has no text
  messageFor({ kind: "Empty", text: "" });
  // @ts-expect-error InvalidNumber has no value
  messageFor({ kind: "InvalidNumber", text: "two", value: 2 });
  // @ts-expect-error NotPositive has no text
  messageFor({ kind: "NotPositive", value: 0, text: "0" });
  expect(parseQuantity("-007")).toMatchObject(
    err({ kind: "NotPositive", value: -7 }),
  );
});
