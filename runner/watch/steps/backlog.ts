// Checks of exercises other than the current one. They run only while that one needs none.
import type { Exercise } from "../../course/course.ts";
import { presumedStanding, unfinished } from "../../progress/route.ts";
import type { Recorded } from "../events.ts";
import { doneCount, isCurrent, type WatchState } from "../state.ts";
import { moveOn } from "./moves.ts";
import { recheck, type Step, to, withNotice, withVisit } from "./step.ts";

const MOST_NAMES = 3;

export function checkAll(state: WatchState): Step {
  const backlog = state.course.exercises.filter(({ name }) => !isCurrent(state, name));
  return recheck({ ...state, backlog, checkingAll: true });
}

export function onOtherSaved(before: WatchState, exercise: Exercise): Step {
  const { name } = exercise;
  const wasDone = presumedStanding(before, name) === "done";
  const unconfirmed = new Set(before.unconfirmed);
  unconfirmed[wasDone ? "add" : "delete"](name);
  const state = { ...before, unconfirmed, standings: new Map(before.standings).set(name, "pending") };
  if (wasDone) return to({ ...state, backlog: [...state.backlog, exercise] });
  return to({
    ...state,
    notices: [`You saved ${name}, but you are on ${state.visit.exercise.name}. Press l to switch.`],
  });
}

function stricterNotice(names: readonly string[]): string {
  const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : "";
  const kept =
    names.length > 1
      ? "Your answers are kept. You will come back to them"
      : "Your answer is kept. You will come back to it";
  return `The checks became stricter for ${names.slice(0, MOST_NAMES).join(", ")}${more}. ${kept} later.`;
}

/** An update can make many fail, so one notice grows to cover them all. */
function withStricter(state: WatchState, name: string): WatchState {
  const stricter = [...state.stricter, name];
  const notices = state.notices.filter((notice) => notice !== stricterNotice(state.stricter));
  return withNotice({ ...state, stricter, notices }, stricterNotice(stricter));
}

export function onOtherVerdict(state: WatchState, { result, stricter }: Recorded): Step {
  const { name, status } = result.verdict;
  if (status !== "done" && state.visit.finishing) return moveOn(state);
  if (stricter) return to(state.stricter.includes(name) ? state : withStricter(state, name));
  if (status !== "failing" || state.checkingAll) return to(state);
  return to(
    withNotice(
      state,
      `${name} does not pass any more. You will come back to it, or press l to go there now.`,
    ),
  );
}

function busyWithBacklog({ backlog, course, visit, checkingAll, busy }: WatchState): string | undefined {
  const total = course.exercises.length;
  if (checkingAll) return `checking all: ${total - backlog.length}/${total}`;
  return visit.finishing ? `checking your earlier answers: ${backlog.length} left` : busy;
}

/** Taken whenever an event has been dealt with in full. */
export function workOnBacklog(state: WatchState): Step {
  if (state.checking !== undefined || state.courseError || state.outcome) return to(state);
  const [next] = state.backlog;
  const total = state.course.exercises.length;
  if (next)
    return to(
      { ...state, checking: next.name, busy: busyWithBacklog(state) },
      { type: "check", exercise: next },
    );
  if (state.visit.finishing) return moveOn(withVisit(state, { finishing: false }));
  if (!state.checkingAll) return to(state);
  const ended = { ...state, checkingAll: false, busy: undefined };
  const [first] = unfinished(state.course, state);
  if (!first) return moveOn(ended);
  const notice = `Checked all: ${doneCount(state)} of ${total} are done. The first that is not is ${first.name}.`;
  return to(withNotice(ended, notice));
}
