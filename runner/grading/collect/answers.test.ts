import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { toExercise } from "../../course/course.ts";
import { filesIn, tempFolder } from "../../testing/fixture.ts";
import { readAnswers } from "./answers.ts";

const WANTED = "exercises/01_basics/02_sum.ts";

function answerIn(root: string, otherExercises: string[] = []) {
  const exercises = [WANTED, ...otherExercises].map((path) => toExercise({ name: path, path, mode: "test" }));
  return readAnswers(root, exercises).get(WANTED);
}

function folderWith(paths: string[]) {
  const files = filesIn(tempFolder());
  for (const path of paths) files.write(path, `// ${path}`);
  return files;
}

test.each([
  ["in its place, before any other", [WANTED, "exercises/01_basics/03_sum.ts"]],
  ["renumbered", ["exercises/02_basics/05_sum.ts", "scraps/02_sum.ts"]],
  ["a folder deeper", [`upload/${WANTED}`, "upload/solutions/01_basics/02_sum.ts", `__MACOSX/${WANTED}`]],
  ["deeper and renumbered", ["upload/course/exercises/01_basics/03_sum.ts"]],
  ["uploaded alone", ["02_sum.ts", "02_sum.test.ts", "02_checksum.ts"]],
  ["in another letter case", ["Sum.ts"]],
])("finds the file %s", (_, paths) => {
  expect(answerIn(folderWith(paths).root)).toMatchObject({
    foundAt: paths[0],
    file: { text: `// ${paths[0]}` },
  });
});

test.each([
  ["a solution or a backup", ["solutions/01_basics/02_sum.ts", `.learn/backups/${WANTED}`], [], /missing/],
  ["one of two copies", [`new/${WANTED}`, `old/${WANTED}`], [], /unclear whether new\/.* or old\//],
  [
    "another exercise's file",
    ["exercises/01_basics/03_sum.ts"],
    ["exercises/01_basics/03_sum.ts"],
    /missing/,
  ],
  ["a file that fits two exercises", ["02_sum.ts"], ["exercises/02_more/02_sum.ts"], /missing/],
])("does not take %s", (_, paths, others, reason) => {
  expect(answerIn(folderWith(paths).root, others)?.file.reason).toMatch(reason);
});

test.skipIf(process.platform === "win32").each([
  ["a link out", (path) => symlinkSync(folderWith(["x.ts"]).at("x.ts"), path), /outside the submission/],
  ["a link to itself", (path) => symlinkSync(path, path), /circle/],
  ["a FIFO", (path) => execFileSync("mkfifo", [path]), /not a regular file/],
])("refuses %s", (_, make, reason) => {
  const files = folderWith(["exercises/01_basics/README.md"]);
  make(files.at(WANTED));
  expect(answerIn(files.root)?.file.reason).toMatch(reason);
});

test("refuses a file in a folder that is a link out", () => {
  const files = folderWith([]);
  symlinkSync(folderWith([WANTED]).at("exercises"), files.at("exercises"), "junction");
  expect(answerIn(files.root)?.file.reason).toMatch(/outside the submission/);
});
