// Most learners use the editor's terminal panel. What they need must be in view there, without scrolling.
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import stringWidth from "fast-string-width";
import { afterAll, expect, test } from "vitest";
import { Checker } from "../runner/check/checker.ts";
import { loadHints } from "../runner/course/hints.ts";
import { loadLesson } from "../runner/course/lesson.ts";
import { loadCourse } from "../runner/course/load.ts";
import { drawLesson } from "../runner/draw/lesson.ts";
import { themeFor } from "../runner/draw/theme.ts";
import { explain } from "../runner/explain/explain.ts";
import { CHECKOUT, HOLDS_ANSWERS } from "../runner/testing/command.ts";
import { filesIn, tempFolder } from "../runner/testing/fixture.ts";
import { inTerminal } from "../runner/testing/terminal.ts";
import { viewOf } from "../runner/watch/screen/view-of.ts";
import { drawWatchScreen } from "../runner/watch/screen/watch-screen.ts";
import { NO_HINTS } from "../runner/watch/state.ts";
import { KEYS } from "../runner/watch/steps/keys.ts";
import { onEvent } from "../runner/watch/steps/on-event.ts";
import { starterOf } from "../runner/workspace/starters/starters.ts";

const SIZES = [
  { cols: 120, rows: 12 },
  { cols: 80, rows: 14 },
];
const theme = themeFor({}, false);
const course = loadCourse(CHECKOUT);
const named = (wanted) => course.exercises.find(({ name }) => name === wanted);
const read = (path) => readFileSync(join(CHECKOUT, path), "utf8");
const starter = ({ name, path }) => (HOLDS_ANSWERS ? starterOf(course, name).starter : read(path));
const mistakes = JSON.parse(read("tests/mistakes/cases.json"));

const checker = new Checker(CHECKOUT, { explain });
afterAll(() => checker.close());

/** Where lines break does not matter here. */
const squeezed = (text) => text.replace(/^ *```.*$/gm, "").replace(/\s/g, "");
/** Nor how Vitest lays out a value. */
const bare = (text) => text.replace(/[\s,"\\]/g, "");

function screenOf(state, { cols, rows }) {
  const { lines } = drawWatchScreen(viewOf(state, KEYS, []), { theme, width: cols }, rows, 0);
  expect(lines.filter((line) => stringWidth(line) > cols)).toEqual([]);
  expect(lines.join("\n")).toMatch(/h hint.*q quit/s);
  return lines.join("\n");
}

function expectDifference(screen, { expected, received }) {
  expect(screen).toMatch(/- expected[\s\S]*\+ received/i);
  const [want, got] = [bare(expected), bare(received)];
  const at = [...want].findIndex((letter, index) => letter !== got[index]);
  for (const side of [want, got]) expect(bare(screen)).toContain(side.slice(Math.max(at, 0)).slice(0, 3));
}

function expectProblem(screen, problem) {
  const { file, line, excerpt, explanation, message, call, expected } = problem;
  const inView = (text) => expect(squeezed(screen), screen).toContain(squeezed(text));
  if (line !== undefined) inView(`${file}:${line}`);
  if (call) inView(call.slice(0, 150));
  else if (excerpt?.some((each) => each.line === line))
    expect(screen).toMatch(new RegExp(`^> +${line} │`, "m"));
  if (problem.test && !call) inView(problem.test.replace("generated > ", ""));
  if (explanation) inView(explanation);
  if (expected !== undefined) expectDifference(screen, problem);
  else if (!explanation) inView(message.replace(`${problem.test}: `, "").slice(0, 60));
}

test.each([
  ...course.exercises.map((exercise) => [`the starter of ${exercise.name}`, exercise, starter(exercise)]),
  ...mistakes.map(({ file, exercise }) => [file, named(exercise), read(`tests/mistakes/${file}`)]),
])("%s", async (_, exercise, source) => {
  const { verdict } = await checker.check(exercise, { source });
  const arrived = {
    course,
    standings: new Map(),
    unconfirmed: new Set(),
    visit: {
      exercise,
      verdict,
      hints: NO_HINTS,
      checkedAt: new Date(),
      arrival: { finished: "the_one_before" },
    },
    checksOnSave: true,
    notices: [],
  };
  const [problem] = verdict.problems;
  const hints = loadHints(course, exercise).map(({ text }) => text);
  const pressed = onEvent(arrived, { type: "key", key: "h" }).state;
  for (const size of SIZES) {
    if (problem) expectProblem(screenOf(arrived, size), problem);
    else expect(screenOf(arrived, size)).toContain("Delete the marker or press n");
    if (problem?.syntax) expect(squeezed(screenOf(pressed, size))).toMatch(/Fixthesyntaxerrorfirst.*usedup/);
    for (const [index, hint] of problem?.syntax ? [] : hints.entries()) {
      const seen = { texts: hints.slice(0, index + 1), total: hints.length };
      const { state } = onEvent(pressed, { type: "hinted", hints: seen });
      const screen = screenOf(state, size);
      expect(squeezed(screen), screen).toContain(squeezed(hint));
      // The next save brings the problem back into view.
      const saved = { ...state, visit: { ...state.visit, askedForHelp: false } };
      if (problem) expectProblem(screenOf(saved, size), problem);
    }
  }
});

test("every lesson is laid out within the window, with its headings and without its fences", async () => {
  for (const exercise of new Map(course.exercises.map((each) => [each.lessonPath, each])).values()) {
    const lines = drawLesson(await loadLesson(course, exercise), { theme, width: 80 });
    expect(lines.filter((line) => stringWidth(line) > 80 || /^(```|#+ |\| )/.test(line))).toEqual([]);
    for (const [, heading] of read(exercise.lessonPath).matchAll(/^## ([\w ]+)$/gm))
      expect(lines).toContain(heading);
  }
});

test.each(SIZES)("in a real terminal of $cols by $rows", async (size) => {
  const copy = filesIn(tempFolder());
  for (const path of ["exercises", "hints", "info.toml", "tsconfig.json", "package.json"])
    cpSync(join(CHECKOUT, path), copy.at(path), { recursive: true });
  symlinkSync(join(CHECKOUT, "node_modules"), copy.at("node_modules"), "junction");
  const [first] = course.exercises;
  copy.write(first.path, starter(first));
  const beginner = inTerminal(copy.root, [], size);
  await beginner.shows(
    /01_intro1\.ts[\s\S]*lesson first: press t[\s\S]*Welcome![\s\S]*intro1 passes[\s\S]*press n/,
  );
  beginner.type("t");
  await beginner.shows(/Getting started[\s\S]*Press t to go back/);
  beginner.type("q");
  await beginner.exited;

  const { path } = named("errors1");
  copy.write(path, read("tests/mistakes/errors1.bare-value.ts"));
  const learner = inTerminal(copy.root, ["watch", "errors1"], size);
  await learner.shows(/errors1\.ts:11:\d+\n[\s\S]*> 11 │/);
  learner.type("h");
  await learner.shows(/> 11 │[\s\S]*Hint 1 of \d[\s\S]*q quit/);
  copy.write(path, read("tests/mistakes/errors1.missing-closing-brace.ts"));
  await expect.poll(learner.screen).not.toContain("TS2322");
  learner.type("h");
  await learner.shows(/> +\d+ │[\s\S]*Fix the syntax error first/);
});
