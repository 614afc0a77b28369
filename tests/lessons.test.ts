import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { loadCourse } from "../runner/course/load.ts";
import { CHECKOUT, start } from "../runner/testing/command.ts";
import { filesIn, tempFolder } from "../runner/testing/fixture.ts";

const read = (path: string) => readFileSync(join(CHECKOUT, path), "utf8");
const { exercises } = parse(read("info.toml"));
const lessons = readdirSync(join(CHECKOUT, "exercises"))
  .map((chapter) => `exercises/${chapter}/README.md`)
  .filter((path) => existsSync(join(CHECKOUT, path)));

test("the course has at least 60 exercises, each declaring what it teaches and needs", () => {
  expect(exercises.length).toBeGreaterThanOrEqual(60);
  const undeclared = exercises.filter(({ teaches, needs }) => !teaches?.length || !Array.isArray(needs));
  expect(undeclared.map(({ name }) => name)).toEqual([]);
});

test("every chapter has a lesson with an example", () => {
  const wanted = new Set(exercises.map(({ path }) => path.replace(/[^/]+$/, "README.md")));
  expect([...wanted].filter((path) => !lessons.includes(path) || !read(path).includes("```ts"))).toEqual([]);
});

test("every TypeScript block of every lesson type-checks as a module of its own", async () => {
  const folder = filesIn(tempFolder());
  for (const path of ["package.json", "tsconfig.json", "exercises/lib"]) {
    cpSync(join(CHECKOUT, path), folder.at(path), { recursive: true });
  }
  symlinkSync(join(CHECKOUT, "node_modules"), folder.at("node_modules"), "junction");
  for (const lesson of lessons) {
    const text = read(lesson);
    for (const { 1: code, index } of text.matchAll(/^ *```(?:ts|typescript)\b.*\n([\s\S]*?)^ *```/gm)) {
      // Padded, so that an error's line is the lesson's own.
      const line = text.slice(0, index).split("\n").length;
      folder.write(`${lesson}.${line}.ts`, "\n".repeat(line) + code);
    }
  }
  // Shows that the compiler really looks at files placed like these.
  folder.write("exercises/control/README.md.1.ts", 'const count: number = "one";\n');

  const tsc = join(CHECKOUT, "node_modules/typescript/bin/tsc");
  const { stdout } = await start(process.execPath, [tsc, "--pretty", "false"], folder.root).ended;
  expect(stdout.trim().split(/\r?\n/)).toEqual([expect.stringMatching(/^exercises\/control\/.* TS2322/)]);
});

test("the README's table counts each chapter's exercises", () => {
  const rows = [...read("README.md").matchAll(/\(exercises\/(\w+)\).*\| (\d+) +\|$/gm)];
  const listed = rows.flatMap(([, chapter, count]) => Array(Number(count)).fill(chapter));
  expect(listed).toEqual(loadCourse(CHECKOUT).exercises.map(({ chapter }) => chapter));
});
