import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decodeText } from "../../base/text-file.ts";
import { devCheck, everythingIn, STRYKER_CACHE, soundCourse } from "../../testing/authoring.ts";
import { CHECKOUT, learn } from "../../testing/command.ts";
import { tempFolder, WRONG } from "../../testing/fixture.ts";
import { inTerminal } from "../../testing/terminal.ts";
import { mutantsOf } from "./mutants.ts";

function courseOf(solution: string, assertions: string, entry = {}) {
  const test = `import { expect, test } from "vitest";\nimport { f } from "./one.ts";\ntest("works", async () => { ${assertions} });`;
  return soundCourse([{ name: "one", solution, test, ...entry }]);
}

const LARGER = "export function f(a: number, b: number): number {\n  return a > b ? a : b;\n}\n";
const BOTH_WAYS = "expect([f(1, 2), f(4, 3)]).toEqual([2, 4]);";

test("shows a bar, then each survivor as a diff with its waiver", async () => {
  const course = courseOf(LARGER, BOTH_WAYS);
  const before = everythingIn(course.root);
  const run = inTerminal(course.root, ["dev", "check", "--mutate"], { env: STRYKER_CACHE, rows: 40 });
  expect(await run.exited).toBe(1);
  await run.shows(
    /- +return a > b \? a : b;\s+\+ +return a >= b \? a : b;[\s\S]*to = 'return a >= b \? a : b;'/,
  );
  await run.shows(
    /5 mutants: 4 killed, 1 survived, 0 waived.\s+3 killed by a test.*\s+1 killed by the compiler/,
  );
  expect(run.raw()).toMatch(/Trying mutants .*3\/5/);
  expect(everythingIn(course.root)).toEqual(before);
});

test("a waiver needs a reason, outlasts unrelated edits, and must match a survivor", async () => {
  const course = courseOf(LARGER, BOTH_WAYS);
  const { problems } = await devCheck(course.root, ["--mutate"]);
  expect(problems).toMatchObject([{ exercise: "one", file: "solutions/01_basics/one.ts", line: 2 }]);
  course.write("waivers/one.toml", problems[0].waiver);
  expect((await devCheck(course.root)).about("one")).toEqual([expect.stringContaining('"reason" is empty')]);

  const waiver = `${problems[0].waiver.replace('""', '"Equal either way."')}\n`;
  course.write("waivers/one.toml", waiver);
  course.write(
    "solutions/01_basics/one.ts",
    `// 😀 Moved.\n${LARGER.replace("b;", "b; // why")}`.replaceAll("\n", "\r\n"),
  );
  expect(await devCheck(course.root, ["--mutate"])).toMatchObject({
    code: 0,
    mutants: { killed: 4, survived: 0, waived: 1, killed_by: { type: 1, test: 3 } },
  });

  const needless = [
    waiver.replace(">=", "<="),
    waiver.replace(">=", "!=="),
    waiver.replace("a > b", "x > y"),
  ];
  course.write("waivers/one.toml", [waiver, ...needless].join("\n"));
  expect((await devCheck(course.root, ["--mutate"])).about("one")).toEqual(
    [/matches nothing/, /matches no mutant/, /is killed/].map((why) => expect.stringMatching(why)),
  );
});

test("kills an endless loop without waiting, and lets a slow survivor survive", async () => {
  const solution = `import { setTimeout as sleep } from "node:timers/promises";
export async function f(n: number): Promise<number> {
  while (n) { n = n >> 1; }
  await sleep(1500 - 1500);
  return n;
}`;
  // The limit is longer than this test may take, so no mutant here can have waited for it.
  const course = courseOf(solution, "expect(await f(5)).toBe(0);", { timeout_ms: 600_000 });
  const { mutants, about } = await devCheck(course.root, ["--mutate"]);
  expect(mutants).toMatchObject({ survived: 1, killed_by: { timeout: 1 } });
  expect(about("one")).toEqual([expect.stringContaining("1500 + 1500")]);
});

test("kills by the time limit a mutant that never ends", async () => {
  const solution = "export function f(): number { let i = 0; while (!Object.is(i, 1)) i++; return i; }";
  const course = courseOf(solution, "expect(f()).toBe(1);");
  expect(await devCheck(course.root, ["--mutate"])).toMatchObject({
    code: 0,
    mutants: { killed_by: { timeout: 1 } },
  });
});

test("counts no kills for a solution that fails anyway", async () => {
  const course = soundCourse([{ name: "one", solution: WRONG }]);
  expect(await devCheck(course.root, ["--mutate"])).toMatchObject({
    code: 1,
    mutants: { killed: 0 },
    notes: [
      { message: expect.stringContaining("no generated check") },
      { message: expect.stringContaining("not mutated") },
    ],
  });
});

test.each([
  ["x = a && b && c;", "a && b", "a || b", "x = (a || b) && c;"],
  ["x = a ?? b ?? c;", "a ?? b", "a && b", "x = (a && b) ?? c;"],
  ["x = (a + b).trim() * c;", "(a + b).trim()", "a + b", "x = (a + b) * c;"],
  ["x = a + b + c;", "a + b", "a - b", "x = a - b + c;"],
  ["if (a) { b(); }", "{ b(); }", "{}", "if (a) {}"],
])("keeps the precedence of a change to %s", async (text, part, replacement, expected) => {
  const start = text.indexOf(part);
  const [mutant] = await mutantsOf(
    ["a.ts"],
    () => decodeText(Buffer.from(text)),
    async () => [{ start, end: start + part.length, replacement }],
  );
  expect(mutant.text).toBe(expected);
});

test("tells apart the same change to two equal lines", async () => {
  const edits = [0, 5].map((start) => ({ start, end: start + 3, replacement: "a--" }));
  expect(
    await mutantsOf(
      ["a.ts"],
      () => decodeText(Buffer.from("a++;\na++;")),
      async () => edits,
    ),
  ).toMatchObject([
    { to: "a--;", occurrence: 1 },
    { to: "a--;", occurrence: 2 },
  ]);
});

test("says what to do when Stryker cannot be installed, and leaves no half install", async () => {
  const cache = tempFolder();
  const env = { LEARN_CACHE_DIR: cache, npm_config_offline: "true", npm_config_cache: tempFolder() };
  const { code, stdout, stderr } = await learn(
    courseOf(LARGER, BOTH_WAYS).root,
    ["dev", "check", "--mutate", "--json"],
    env,
  );
  expect(stderr).toMatch(/Installing Stryker[\s\S]*could not be installed[\s\S]*reach its registry/);
  expect({ code, stdout, left: readdirSync(cache) }).toEqual({ code: 2, stdout: "", left: [] });
});

test("Stryker is in no learner's install, and its lock names no registry", () => {
  const read = (path: string) => readFileSync(join(CHECKOUT, path), "utf8");
  expect(read("package-lock.json")).not.toContain("stryker");
  expect(read("runner/authoring/mutation/stryker/package-lock.json")).not.toContain('"resolved"');
});
