import { expect, test } from "vitest";
import { toExercise } from "../../course/course.ts";
import { NO_HINTS } from "../state.ts";
import { workOnBacklog } from "./backlog.ts";
import { onEvent } from "./on-event.ts";

const exercises = ["1/a", "1/b", "2/c", "3/d"].map((path) =>
  toExercise({ name: path.slice(2), path: `exercises/${path}.ts`, mode: "test" }),
);
const [a, b, c, d] = exercises;
const course = { root: "/course", exercises };

const standings = (known = {}) => new Map(exercises.map(({ name }) => [name, known[name] ?? "pending"]));
const stateOf = ({ visit = {}, known = {}, unconfirmed = [], putOff = [], ...rest } = {}) => ({
  course,
  standings: standings(known),
  visit: { exercise: a, hints: NO_HINTS, ...visit },
  unconfirmed: new Set(unconfirmed),
  putOff: new Set(putOff),
  stricter: [],
  checksOnSave: true,
  backlog: [],
  notices: [],
  ...rest,
});

const key = (key, borrowed = false) => ({ type: "key", key, borrowed });
const verdict = (status, name = "a") => ({ name, status, problems: [] });
const recorded = (status, name = "a", more = {}) => ({
  type: "recorded",
  result: { verdict: verdict(status, name), fingerprint: { hash: "h" } },
  ...more,
});
const surveyed = (known, toConfirm = [], putOff = []) => ({
  type: "surveyed",
  purpose: "move-on",
  survey: {
    standings: standings(known),
    toConfirm,
    unconfirmed: new Set(toConfirm.map(({ name }) => name)),
    putOff: new Set(putOff),
  },
});
const on = (status) => ({ visit: { verdict: verdict(status) } });
const at = (exercise, more = {}) => ({ visit: { exercise, ...more } });
const says = (text) => ({ notices: [expect.stringContaining(text)] });
const NO_SAVE = { type: "looked-for-save", found: false };
const ALL_DONE = { a: "done", b: "done", c: "done", d: "done" };

const brief = ({ type, exercise, news, purpose }) =>
  [type, exercise?.name ?? news ?? purpose].filter(Boolean).join(" ");

// biome-ignore format: one row a rule
test.each([
  ["a start checks the current exercise", {}, { type: "started" }, { checking: "a" }, ["arrive", "check a"]],
  ["a save clears notices, and checks", { notices: ["old"] }, { type: "saved" }, { notices: [] }, ["check a"]],
  ["a save waits while info.toml is broken", { courseError: "x" }, { type: "saved" }, {}, []],
  ["a slow check is announced", { checking: "a" }, { type: "check-slow" }, { busy: "checking..." }, []],
  ["a result is recorded first", { checking: "a" }, { type: "checked", exercise: a }, { checking: undefined }, ["cancel-check", "record a"]],
  ["a result for older files starts another check", {}, { type: "files-changed" }, { checking: "a" }, ["check a"]],
  ["the first verdict opens the editor", {}, recorded("failing"), on("failing"), ["announce verdict", "open-editor"]],
  ["the marker keeps the learner there", on("failing"), recorded("marked"), on("marked"), ["announce verdict"]],
  ["done moves on", on("marked"), recorded("done"), on("done"), ["survey move-on"]],
  ["done stays, for one who chose to come", at(a, { reviewing: true }), recorded("done"), at(a), ["announce verdict", "open-editor"]],
  ["moving on leaves out what is done", {}, surveyed({ a: "done", b: "done" }), at(c, { arrival: { finished: "a" } }), ["arrive", "check c"]],
  ["moving on goes round", at(d), surveyed({ a: "done", d: "done" }), at(b), ["arrive", "check b"]],
  ["the last one ends the course", at(d), surveyed(ALL_DONE), { outcome: "complete" }, []],
  ["moving on leaves out what is being confirmed", {}, surveyed({ a: "done" }, [b]), { ...at(c), backlog: [b] }, ["arrive", "check c"]],
  ["the end waits for that, in place", at(d), surveyed({ ...ALL_DONE, b: "pending" }, [b]), at(d, { finishing: true }), []],
  ["and a failure then takes the learner there", at(d, { finishing: true }), recorded("failing", "b"), {}, ["survey move-on"]],
  ["a break in the backlog keeps the verdict", { checking: "c", backlog: [c], ...on("marked") }, { type: "check-broke", reason: "x" }, { ...on("marked"), backlog: [] }, []],
  ["a check that breaks leaves no verdict", { checking: "a", ...on("marked") }, { type: "check-broke", reason: "no memory" }, { visit: { verdict: undefined }, ...says("no memory") }, []],

  ["n first looks for a save", on("marked"), key("n"), {}, ["look-for-save"]],
  ["n deletes the marker", on("marked"), NO_SAVE, {}, ["delete-marker"]],
  ["n does not leave a failure", on("failing"), NO_SAVE, says("does not pass yet"), []],
  ["n waits for the check of a new save", on("marked"), { ...NO_SAVE, found: true }, at(a, { wantsNext: true }), ["check a"]],
  ["n goes on after that check", at(a, { wantsNext: true, verdict: {} }), recorded("marked"), at(a, { wantsNext: false }), ["announce verdict", "look-for-save"]],
  ["s skips", {}, key("s"), { ...at(b), ...says("Skipped a") }, ["arrive", "check b"]],
  ["s has nowhere to go", { known: { ...ALL_DONE, a: "failing" } }, key("s"), says("nothing to skip to"), []],
  ["c queues the others", {}, key("c"), { backlog: [b, c, d], checkingAll: true }, ["check a"]],
  ["h asks for a hint", on("failing"), key("h"), {}, ["reveal-hint"]],
  ["Escape leaves the comparison", at(a, { reading: { kind: "comparison" } }), key("escape"), at(a, { reading: undefined }), ["announce reading"]],
  ["t opens the lesson", {}, key("t"), {}, ["open-lesson"]],
  ["t closes it", at(a, { reading: { kind: "lesson" } }), key("t"), at(a, { reading: undefined }), ["announce reading"]],
  ["the first verdict leaves it open", at(a, { reading: { kind: "lesson" } }), recorded("failing"), at(a, { reading: { kind: "lesson" } }), ["announce verdict", "open-editor"]],
  ["a save closes it", at(a, { reading: { kind: "lesson" } }), { type: "saved" }, at(a, { reading: undefined }), ["check a"]],
  ["h helps with a syntax error first", at(a, { verdict: { problems: [{ syntax: true, message: "m" }] } }), key("h"), at(a, { syntaxHelp: { cause: "m" } }), ["announce hint"]],
  ["p puts off the chapter", {}, key("p"), { ...at(c), putOff: new Set(["a", "b"]), ...says("Skipped 2 exercises") }, ["put-off", "arrive", "check c"]],
  ["p has nowhere to go", { known: { c: "done", d: "done" } }, key("p"), { ...at(a), ...says("no chapter to skip to") }, []],
  ["what was put off waits", {}, surveyed({ a: "done" }, [], ["b"]), at(c), ["arrive", "check c"]],
  ["and comes round at the end", at(d), surveyed({ c: "done", d: "done" }, [], ["a", "b"]), { ...at(a), putOff: new Set() }, ["arrive", "put-off", "check a"]],
  ["n checks again after a check that broke", {}, NO_SAVE, at(a, { wantsNext: true }), ["check a"]],
  ["Ctrl-C quits", {}, key("ctrl-c"), { outcome: "quit" }, []],
  ["another key may scroll", { notices: ["kept"] }, key("down"), { notices: ["kept"] }, ["scroll"]],
  ["a companion's key goes to it", {}, key("a", true), {}, ["press-borrowed"]],

  ["a broken info.toml stops checks", { checking: "a" }, { type: "course-broke", message: "x" }, { courseError: "x" }, ["cancel-check", "announce course-error"]],
  ["then most keys do nothing", { courseError: "x" }, key("s"), at(a), ["scroll"]],
  ["and r reads it again", { courseError: "x" }, key("r"), {}, ["load-course"]],
  ["an exercise that left the course is left", {}, { ...surveyed({}), type: "course-loaded", course: { ...course, exercises: [c] } }, at(c), ["arrive", "check c"]],

  ["a save of the wrong file is pointed out", {}, { type: "saved-other", exercise: c }, says("You saved c, but you are on a"), []],
  ["a save of a finished one is checked later", { known: { c: "done" } }, { type: "saved-other", exercise: c }, { backlog: [c], notices: [] }, []],
  ["stricter checks move nobody", {}, recorded("failing", "c", { stricter: true }), { ...at(a), ...says("stricter for c. Your answer is kept") }, []],
  ["and one notice covers them all", onEvent(stateOf(), recorded("failing", "c", { stricter: true })).state, recorded("failing", "d", { stricter: true }), says("stricter for c, d. Your answers are kept"), []],
  ["its failure moves nobody", { backlog: [c] }, recorded("failing", "c"), { ...at(a), backlog: [], ...says("c does not pass any more") }, []],
])("%s", (_, before, event, after, effects) => {
  const given = stateOf(before);
  const untouched = structuredClone(given);
  const step = onEvent(given, event);
  expect(step.state).toMatchObject(after);
  expect(step.effects.map(brief)).toEqual(effects);
  expect(given).toEqual(untouched);
});

// biome-ignore format: one row a rule
test.each([
  ["waits for the current exercise", { backlog: [c], checking: "a" }, { checking: "a" }, []],
  ["starts when nothing is being checked", { backlog: [c, d] }, { checking: "c" }, ["check c"]],
  ["shows how far c has come", { backlog: [d], checkingAll: true }, { busy: "checking all: 3/4" }, ["check d"]],
  ["reports at the end of c", { checkingAll: true, known: { a: "done" } }, says("1 of 4 are done. The first that is not is b"), []],
  ["moves on once all is confirmed", at(d, { finishing: true }), at(d, { finishing: false }), ["survey move-on"]],
  ["moves on if c found all done", { checkingAll: true, known: ALL_DONE }, { checkingAll: false }, ["survey move-on"]],
])("the backlog %s", (_, before, after, effects) => {
  const step = workOnBacklog(stateOf(before));
  expect(step.state).toMatchObject(after);
  expect(step.effects.map(brief)).toEqual(effects);
});
