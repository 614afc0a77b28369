// Most learners use the editor's terminal panel. What they need must be in view there, without scrolling.
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import stringWidth from "fast-string-width";
import { expect, test } from "vitest";
import { loadHints } from "../runner/course/hints.ts";
import { loadLesson } from "../runner/course/lesson.ts";
import { loadCourse } from "../runner/course/load.ts";
import { drawLesson } from "../runner/draw/lesson.ts";
import { themeFor } from "../runner/draw/theme.ts";
import { syntaxHelpFor } from "../runner/progress/syntax-help.ts";
import { CHECKOUT, HOLDS_ANSWERS, learnJson } from "../runner/testing/command.ts";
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

/** The course as a learner gets it, in a temporary folder. */
function freshCopy() {
  const copy = filesIn(tempFolder());
  for (const path of ["exercises", "solutions", "hints", "info.toml", "tsconfig.json", "package.json"])
    cpSync(join(CHECKOUT, path), copy.at(path), { recursive: true });
  symlinkSync(join(CHECKOUT, "node_modules"), copy.at("node_modules"), "junction");
  for (const exercise of course.exercises) copy.write(exercise.path, starter(exercise));
  return copy;
}

/** Where lines break does not matter here, nor how Vitest lays out a value. */
const bare = (text) => text.replace(/^ *```.*$/gm, "").replace(/[\s,"\\]/g, "");

/** Gives a function that asserts that the screen shows a text, or matches a pattern. */
function screenOf(state, { cols, rows }, label) {
  const { lines } = drawWatchScreen(viewOf(state, KEYS, []), { theme, width: cols }, rows, 0);
  const screen = lines.join("\n");
  const shows = (wanted) => {
    const isThere = wanted instanceof RegExp ? wanted.test(screen) : bare(screen).includes(bare(wanted));
    expect.soft(isThere, `${label} at ${cols}x${rows} must show ${wanted}\n${screen}\n`).toBe(true);
  };
  expect
    .soft(
      lines.filter((line) => stringWidth(line) > cols),
      label,
    )
    .toEqual([]);
  shows(state.visit.exercise.path.split("/").at(-1));
  shows(/h hint.*q quit/s);
  return shows;
}

function expectDifference(shows, { expected, received }) {
  shows(/- expected[\s\S]*\+ received/i);
  const [want, got] = [bare(expected), bare(received)];
  const at = Math.max(
    0,
    [...want].findIndex((letter, index) => letter !== got[index]),
  );
  for (const side of [want, got]) shows(side.slice(at, at + 3));
}

function expectProblem(shows, problem) {
  const { file, line, excerpt, explanation, message, test, call, expected } = problem;
  const faulty = excerpt?.find((each) => each.line === line);
  if (line !== undefined) shows(`${file}:${line}`);
  if (call) shows(call);
  if (faulty && (!call || explanation)) shows(new RegExp(`^> +${line} │`, "m"));
  if (test) shows(test.replace("generated > ", ""));
  if (explanation) shows(explanation);
  if (expected !== undefined) expectDifference(shows, problem);
  else if (!explanation) shows(message.replace(`${test}: `, "").slice(0, 60));
}

function expectInView(verdict, label) {
  const exercise = named(verdict.name);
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
    const screen = (state) => screenOf(state, size, label);
    if (problem) expectProblem(screen(arrived), problem);
    else screen(arrived)("Delete the marker or press n");
    if (problem?.syntax) screen(pressed)(syntaxHelpFor(problem, exercise.path).advice);
    for (const [index, hint] of problem?.syntax ? [] : hints.entries()) {
      const seen = { texts: hints.slice(0, index + 1), total: hints.length };
      const { state } = onEvent(pressed, { type: "hinted", hints: seen });
      screen(state)(hint);
      // The next save brings the problem back into view.
      const saved = { ...state, visit: { ...state.visit, askedForHelp: false } };
      if (problem) expectProblem(screen(saved), problem);
    }
  }
}

test("every starter", { timeout: 900_000 }, async () => {
  const { json } = await learnJson(freshCopy().root, ["verify", "--all"]);
  expect(json.exercises).toHaveLength(course.exercises.length);
  for (const verdict of json.exercises) expectInView(verdict, verdict.name);
});

test("every mistake", { timeout: 900_000 }, async () => {
  const copy = freshCopy();
  // One run takes one mistake of each exercise.
  for (let left = mistakes; left.length > 0; ) {
    const round = new Map(left.map((mistake) => [mistake.exercise, mistake]));
    for (const [name, { file }] of round) copy.write(named(name).path, read(`tests/mistakes/${file}`));
    const { json } = await learnJson(copy.root, ["verify", "--all", "--only", [...round.keys()].join()]);
    expect(json.exercises).toHaveLength(round.size);
    for (const verdict of json.exercises) expectInView(verdict, round.get(verdict.name).file);
    left = left.filter((mistake) => round.get(mistake.exercise) !== mistake);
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
  const copy = freshCopy();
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
