// Model-written answers that break their exercise's header, and right ones that are unlike the solution.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadCourse } from "../runner/course/load.ts";
import { CHECKOUT } from "../runner/testing/command.ts";
import { verdictsOn } from "./course-copy.ts";

const { exercises } = loadCourse(CHECKOUT);

function answersIn(kind: string) {
  const folder = join(CHECKOUT, "tests/answers", kind);
  return readdirSync(folder).map((file) => ({
    file,
    exercise: exercises.find(({ name }) => file.startsWith(`${name}.`)),
    source: readFileSync(join(folder, file), "utf8"),
  }));
}

test("every right answer passes", { timeout: 1_800_000 }, async () => {
  const judged = await verdictsOn(answersIn("right"));
  expect(judged.length).toBeGreaterThan(0);
  const refused = judged.filter(({ verdict }) => verdict.status === "failing");
  expect(refused.map(({ file, verdict }) => `${file}: ${verdict.problems[0].message}`)).toEqual([]);
});

test("every wrong answer fails, and not because a check is broken", { timeout: 1_800_000 }, async () => {
  const judged = await verdictsOn(answersIn("wrong"));
  expect(judged.length).toBeGreaterThan(0);
  const missed = judged.filter(({ verdict }) => verdict.problems.every(({ kind }) => kind === "file"));
  expect(missed.map(({ file }) => file)).toEqual([]);
});
