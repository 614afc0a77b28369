import { expect, test } from "vitest";
import { age, town, valuesOf } from "./08_generics.ts";

test("valuesOf gives the value of a text answer", () => {
  expect(valuesOf([town])[0]).toBe("Lima");
});

test("valuesOf gives the values of number answers, in order", () => {
  const values = valuesOf([age, { question: "How many pets?", value: 0 }]);
  expect(values.length).toBe(2);
  expect(values[0]).toBe(31);
  expect(values[1]).toBe(0);
});

// The functions below are never called: they are for the compiler to check.

// The value of an Answer<string> must be a string.
const _town = (): string => town.value;
// The value of an Answer<number> must be a number.
const _age = (): number => age.value;
// The question must always be a string.
const _question = (): string => age.question;

// valuesOf must work for every type T, and give values of that same type.
function _everyType<T>(value: T): T | undefined {
  return valuesOf([{ question: "Why?", value }])[0];
}

// @ts-expect-error the value of a number answer must not pass as a string
const _wrongType = (): string | undefined => valuesOf([age])[0];
// @ts-expect-error valuesOf must ask for answers, not for plain values
const _plain = () => valuesOf([31]);
