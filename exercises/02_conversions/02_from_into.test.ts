import { expect, test } from "vitest";
import { personFrom } from "./02_from_into.ts";

const john = { name: "John", age: 30 };

test.each([
  ["Mark,20", "Mark", 20],
  ["Q,255", "Q", 255],
  ["Mary Ann,7", "Mary Ann", 7],
])("converts %j", (text, name, age) => {
  expect(personFrom(text)).toMatchObject({ name, age });
});

test("keeps the spaces around a name", () => {
  expect(personFrom(" Mark ,20")).toMatchObject({ name: " Mark ", age: 20 });
});

test("takes 0 as a real age", () => {
  expect(personFrom("Ida,0")).toMatchObject({ name: "Ida", age: 0 });
});

test.each([
  "Mark,twenty",
  "Mark,",
  "Mark,20ish",
  "Mark,2.5",
  "Mark, 20",
  "Mark,-1",
  "Mark,256",
])("gives the default for a bad age: %j", (text) => {
  expect(personFrom(text)).toMatchObject(john);
});

test.each([",1", ",", ",one"])("gives the default for no name: %j", (text) => {
  expect(personFrom(text)).toMatchObject(john);
});

test.each(["", "Mark", "20"])(
  "gives the default for too few fields: %j",
  (text) => {
    expect(personFrom(text)).toMatchObject(john);
  },
);

test.each(["Mike,32,", "Mike,32,man", "Mike,32,33"])(
  "gives the default for too many fields: %j",
  (text) => {
    expect(personFrom(text)).toMatchObject(john);
  },
);
