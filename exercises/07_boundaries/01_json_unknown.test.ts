import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { loadSave } from "./01_json_unknown.ts";

const GOOD = { hero: "Wren", health: 80, inventory: ["rope", "lamp"] };

/** What `loadSave` returns, or a sentence to say that it threw. */
function load(text: string) {
  try {
    return loadSave(text);
  } catch (thrown) {
    return `loadSave threw ${thrown}`;
  }
}

/** Loads a good save with some changes. `undefined` leaves a field out. */
const loadWith = (changes: object) =>
  load(JSON.stringify({ ...GOOD, ...changes }));

test("loads a good save", () => {
  expect(loadWith({})).toMatchObject(ok(GOOD));
});

test.each([
  ["hero", ""],
  ["health", 0],
  ["health", 12.5],
  ["health", 100],
  ["inventory", []],
  ["inventory", [""]],
])("accepts a save whose %s is %j", (field, value) => {
  expect(loadWith({ [field]: value })).toMatchObject(
    ok({ ...GOOD, [field]: value }),
  );
});

test.each(["", "{hero: 'Wren'}", '{"hero":'])(
  "the text %j is BadJson",
  (text) => {
    expect(load(text)).toMatchObject(
      err({ kind: "BadJson", cause: expect.any(SyntaxError) }),
    );
  },
);

test.each(["null", "[]", "7", '"Wren"', "true"])(
  "the JSON %s is NotAnObject",
  (text) => {
    expect(load(text)).toMatchObject(err({ kind: "NotAnObject" }));
  },
);

test.each([
  ["hero", undefined],
  ["hero", null],
  ["hero", 7],
  ["health", undefined],
  ["health", null],
  ["health", "50"],
  ["health", -0.5],
  ["health", 100.5],
  ["inventory", undefined],
  ["inventory", 7],
  ["inventory", "rope"],
  ["inventory", { length: 0 }],
  ["inventory", ["rope", 7]],
  ["inventory", [null]],
])("refuses a save whose %s is %j", (field, value) => {
  expect(loadWith({ [field]: value })).toMatchObject(
    err({ kind: "BadField", field }),
  );
});

test("names the first bad field: hero, health, inventory", () => {
  expect(load("{}")).toMatchObject(err({ kind: "BadField", field: "hero" }));
  expect(loadWith({ health: 999, inventory: 7 })).toMatchObject(
    err({ kind: "BadField", field: "health" }),
  );
});

test("leaves out fields that a Save does not have", () => {
  const result = loadWith({ invincible: true });
  expect(result).toMatchObject(ok(GOOD));
  expect(result).not.toHaveProperty("value.invincible");
});
