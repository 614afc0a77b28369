import { execFileSync } from "node:child_process";
import { symlinkSync, utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { toExercise } from "../../course/course.ts";
import { filesIn, MARKER, tempFolder } from "../../testing/fixture.ts";
import { answersOf, readWork } from "./answers.ts";
import { readArguments } from "./arguments.ts";
import { Catalog } from "./catalog.ts";
import { findSubmissions } from "./submissions.ts";

const WANTED = "exercises/01_basics/02_sum.ts";
const [STARTER, SOLUTION, LIBRARY] = [`${MARKER}starter();`, "solution();", "library();"];

function answerIn(root: string, otherExercises: string[] = []) {
  const course = filesIn(tempFolder());
  course.write(WANTED, STARTER);
  course.write("solutions/01_basics/02_sum.ts", SOLUTION);
  course.write("exercises/lib/sum.ts", LIBRARY);
  const exercises = [WANTED, ...otherExercises].map((path) => toExercise({ name: path, path, mode: "test" }));
  const catalog = new Catalog({ root: course.root, title: "", exercises } as never);
  const [submission] = findSubmissions(readArguments([root]), catalog, { neverSplit: true, onWarning() {} });
  const work = readWork(submission, catalog);
  const { ranked, isPlain } = work.copies.get(exercises[0]);
  return { ...ranked[0], isPlain, file: answersOf(work, catalog).get(WANTED).file };
}

/** A path alone holds code of its own. */
function folderWith(paths: (string | [string, string | Buffer])[]) {
  const files = filesIn(tempFolder());
  for (const each of paths)
    files.write(...(Array.isArray(each) ? each : [each, `own(${JSON.stringify(each)});`]));
  return files;
}

test.each([
  ["in its place, before any other", [WANTED, "exercises/01_basics/03_sum.ts"]],
  ["renumbered", ["exercises/02_basics/05_sum.ts", "scraps/02_sum.ts"]],
  ["a folder deeper", [`upload/${WANTED}`, "upload/solutions/01_basics/02_sum.ts", `__MACOSX/${WANTED}`]],
  ["many folders deeper", ["a/b/c/d/e/exercises/01_basics/03_sum.ts"]],
  [
    "uploaded alone",
    ["02_sum.ts", "02_sum.test.ts", "02_sum.test-1.ts", "02_sum.check.ts", "02_checksum.ts"],
  ],
  ["in another letter case", ["Sum.TS"]],
  ["with Canvas's number", ["02_sum-2.ts", "02_sum-1.ts", "02_sum.ts"]],
  ["with a browser's number", ["02_sum (1).ts", "02_sum.ts"]],
  ["saved as text", ["02_sum.ts-1.txt", "02_sum.ts.txt"]],
  ["with its extension twice", ["02_sum.ts.ts"]],
  ["copied", ["02_sum - Copy (2).ts"]],
  ["with the learner's name in its own", ["sam_sum_final.ts"]],
  ["beside a starter that is in its place", ["02_sum.ts", [WANTED, STARTER]]],
  ["beside a later starter", ["02_sum.ts", ["02_sum-1.ts", STARTER.replace(MARKER, "")]]],
  ["below an old copy", [`work/week 2/${WANTED}`, "old/02_sum.ts", "02_sum_old.ts"]],
  ["beside the library's namesake", ["02_sum.ts", "lib/sum.ts", ["sum.ts", LIBRARY]]],
  ["in a folder that the learner calls solutions", ["my solutions/02_sum.ts"]],
  ["beside the solutions under another name", [WANTED, ["key/01_basics/02_sum.ts", SOLUTION]]],
  ["beside the course's own tooling", [`x/${WANTED}`, "x/tests/answers/02_sum.ts"]],
])("finds the file %s", (_, paths) => {
  expect(answerIn(folderWith(paths).root)).toMatchObject({
    foundAt: paths[0],
    file: { text: `own(${JSON.stringify(paths[0])});` },
  });
});

test("of two copies that their names do not tell apart, the newer is the likelier", () => {
  const files = folderWith([WANTED, `again/${WANTED}`]);
  utimesSync(files.at(WANTED), 1e9, 1e9);
  expect(answerIn(files.root)).toMatchObject({ foundAt: `again/${WANTED}`, isPlain: false });
});

test("a code page is a guess only outside comments", () => {
  const read = (text: string) => answerIn(folderWith([[WANTED, Buffer.from(text, "latin1")]]).root);
  expect(read("// café\nown();")).toMatchObject({ isGuess: false, file: { text: "// café\nown();" } });
  expect(read('own("café");')).toMatchObject({ isGuess: true, file: { text: 'own("café");' } });
});

test.each([
  ["a solution or a backup", ["solutions/01_basics/02_sum.ts", `.learn/backups/${WANTED}`], []],
  [
    "a copy of the solutions",
    ["solutions copy/01_basics/02_sum.ts", ["Solutions-old/02_sum.ts", SOLUTION]],
    [],
  ],
  ["the library's file, changed or not", ["exercises/lib/sum.ts", "lib/sum (1).ts", ["sum.ts", LIBRARY]], []],
  ["another exercise's file", ["exercises/01_basics/03_sum.ts"], ["exercises/01_basics/03_sum.ts"]],
  ["a file that fits two exercises", ["02_sum.ts"], ["exercises/02_more/02_sum.ts"]],
  ["an exercise whose name ends in a number", ["03_sum-2.ts"], ["exercises/01_basics/03_sum-2.ts"]],
])("does not take %s", (_, paths, others) => {
  expect(answerIn(folderWith(paths).root, others).file.reason).toMatch(/missing/);
});

const posixOnly = test.skipIf(process.platform === "win32");

posixOnly("takes the backslashes in a name for folders", () => {
  const files = folderWith([WANTED.replaceAll("/", "\\"), "solutions\\01_basics\\02_sum.ts"]);
  expect(answerIn(files.root)).toMatchObject({ foundAt: WANTED, isPlain: true });
});

posixOnly.each([
  ["a link out", (path) => symlinkSync(folderWith(["x.ts"]).at("x.ts"), path), /outside the submission/],
  ["a link to itself", (path) => symlinkSync(path, path), /circle/],
  ["a FIFO", (path) => execFileSync("mkfifo", [path]), /not a regular file/],
])("refuses %s", (_, make, reason) => {
  const files = folderWith(["exercises/01_basics/README.md"]);
  make(files.at(WANTED));
  expect(answerIn(files.root).file.reason).toMatch(reason);
});

test("refuses a file in a folder that is a link out", () => {
  const files = folderWith([]);
  symlinkSync(folderWith([WANTED]).at("exercises"), files.at("exercises"), "junction");
  expect(answerIn(files.root).file.reason).toMatch(/outside the submission/);
});
