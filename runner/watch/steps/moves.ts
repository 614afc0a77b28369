// Which exercise the learner is on.
import type { Course, Exercise } from "../../course/course.ts";
import { nextUnfinished, type Survey } from "../../progress/progress.ts";
import { isCurrent, NO_HINTS, type WatchState } from "../state.ts";
import { andThen, recheck, type Step, to, withNotice, withVisit } from "./step.ts";

export function settleIn(state: WatchState): Step {
  return andThen(to(state, { type: "arrive" }), recheck);
}

export function moveTo(
  state: WatchState,
  exercise: Exercise,
  { finished, reviewing = false }: { finished?: string; reviewing?: boolean } = {},
): Step {
  const arrival = state.standings.get(exercise.name) === "done" ? undefined : { finished };
  return settleIn({ ...state, welcome: false, visit: { exercise, arrival, reviewing, hints: NO_HINTS } });
}

/** Looks at every exercise afresh first, since one that was finished may have been broken since. */
export function moveOn(state: WatchState): Step {
  return to(state, { type: "survey", purpose: "move-on" });
}

function withSurvey(state: WatchState, { standings, toConfirm }: Survey): WatchState {
  return { ...state, standings, backlog: toConfirm, checkingAll: false };
}

export function onSurveyed(before: WatchState, survey: Survey, purpose: "move-on" | "list"): Step {
  const state = withSurvey(before, survey);
  if (purpose === "list") return to(state, { type: "pick" });
  const { exercise } = state.visit;
  const next = nextUnfinished(state.course, state.standings, exercise);
  if (!next) return to({ ...state, outcome: "complete" });
  return moveTo(state, next, { finished: isCurrent(state, next.name) ? undefined : exercise.name });
}

export function onCourseLoaded(before: WatchState, course: Course, survey: Survey): Step {
  const state = withSurvey({ ...before, course, courseError: undefined }, survey);
  const same = course.exercises.find(({ name }) => isCurrent(state, name));
  if (same) return settleIn(withVisit(state, { exercise: same }));
  const next = nextUnfinished(course, state.standings);
  return next ? moveTo(state, next) : to({ ...state, outcome: "complete" });
}

export function skip(state: WatchState): Step {
  const { course, standings, visit } = state;
  const { name } = visit.exercise;
  const other = nextUnfinished(course, standings, visit.exercise);
  if (!other || other.name === name)
    return to(withNotice(state, "There is nothing to skip to: the others are all done."));
  const notice = `Skipped ${name}. It comes round again before the end.`;
  return moveTo(withNotice(state, standings.get(name) === "done" ? undefined : notice), other);
}

/** What `n` does, once it is known whether there is a save that has not been checked. */
export function goOn(state: WatchState): Step {
  if (isCurrent(state, state.checking)) return to(withVisit(state, { wantsNext: true }));
  const status = state.visit.verdict?.status;
  if (status === "done") return moveOn(state);
  if (status === "marked") return to(state, { type: "delete-marker" });
  return to(
    withNotice(state, "This exercise does not pass yet. Press h for a hint, or s to skip it for now."),
  );
}
