import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadCourse } from "../runner/course/load.ts";
import { CHECKOUT, HOLDS_ANSWERS, learnJson } from "../runner/testing/command.ts";
import { tempFolder } from "../runner/testing/fixture.ts";
import { learnOk } from "../runner/testing/workspace.ts";

async function sealedCopy() {
  const root = tempFolder();
  await learnOk(CHECKOUT, "init", root, "--no-install");
  symlinkSync(join(CHECKOUT, "node_modules"), join(root, "node_modules"), "junction");
  return root;
}

test("dev check finds no problem: every starter fails, and every solution passes", {
  timeout: 900_000,
}, async () => {
  const { code, json } = await learnJson(HOLDS_ANSWERS ? await sealedCopy() : CHECKOUT, ["dev", "check"]);
  expect(json.problems.map(({ message }) => message)).toEqual([]);
  expect(json.checked).toEqual(loadCourse(CHECKOUT).exercises.map(({ name }) => name));
  expect(code).toBe(0);
});
