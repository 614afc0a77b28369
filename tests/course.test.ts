import { expect, test } from "vitest";
import { loadCourse } from "../runner/course/load.ts";
import { CHECKOUT, learnJson } from "../runner/testing/command.ts";

test("dev check finds no problem: every starter fails, and every solution passes", {
  timeout: 900_000,
}, async () => {
  const { code, json } = await learnJson(CHECKOUT, ["dev", "check"]);
  expect(json.problems.map(({ message }) => message)).toEqual([]);
  expect(json.checked).toEqual(loadCourse(CHECKOUT).exercises.map(({ name }) => name));
  expect(code).toBe(0);
});
