import { expect, test } from "vitest";
import { firstParameter } from "#lib/testing/types";
import { type Answer, age, town, valuesOf } from "./08_generics.ts";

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

function _everyType<T>(question: string, value: T, answer: Answer<T>) {
  // An Answer<T> must allow any string as its question, and any T as its value.
  const _made: Answer<T> = { question, value };
  // Every Answer must have a question that is a string, and nothing else.
  const _question: string = answer.question;
  // Every Answer<T> must have a value of type T, and nothing else.
  const _value: T = answer.value;
  // valuesOf must work for every type T, and give an array of that same type.
  const _values: T[] = valuesOf([answer]);
}

// valuesOf must ask for an array of answers, and nothing else.
const _onlyAnswers = (): readonly { question: string }[] =>
  firstParameter(valuesOf);
// @ts-expect-error valuesOf must refuse an answer that has no value
const _noValue = () => valuesOf([{ question: "Why?" }]);
// @ts-expect-error the value of a number answer must not pass as a string
const _wrongType = (): string | undefined => valuesOf([age])[0];
