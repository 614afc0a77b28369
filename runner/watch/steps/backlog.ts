// Checks of exercises other than the current one. They run only while that one needs none.
import type { Exercise } from "../../course/course.ts";
import { nextUnfinished } from "../../progress/progress.ts";
import type { Recorded } from "../events.ts";
import { doneCount, isCurrent, type WatchState } from "../state.ts";
import { moveOn } from "./moves.ts";
import { recheck, type Step, to, withNotice } from "./step.ts";

export function checkAll(state: WatchState): Step {
  const backlog = state.course.exercises.filter(({ name }) => !isCurrent(state, name));
  return recheck({ ...state, backlog, checkingAll: true });
}

export function onOtherSaved(before: WatchState, exercise: Exercise): Step {
  const state = { ...before, standings: new Map(before.standings).set(exercise.name, "pending") };
  if (before.standings.get(exercise.name) === "done")
    return to({ ...state, backlog: [...state.backlog, exercise] });
  const notice = `You saved ${exercise.name}, but you are on ${state.visit.exercise.name}. Press l to switch.`;
  return to({ ...state, notices: [notice] });
}

export function onOtherVerdict(state: WatchState, { result }: Recorded): Step {
  const { name, status } = result.verdict;
  if (status !== "failing" || state.checkingAll) return to(state);
  return to(
    withNotice(
      state,
      `${name} does not pass any more. You will come back to it, or press l to go there now.`,
    ),
  );
}

/** Taken whenever an event has been dealt with in full. */
export function workOnBacklog(state: WatchState): Step {
  if (state.checking !== undefined || state.courseError || state.outcome) return to(state);
  const [next] = state.backlog;
  const total = state.course.exercises.length;
  if (next) {
    const busy = state.checkingAll ? `checking all: ${total - state.backlog.length}/${total}` : state.busy;
    return to({ ...state, checking: next.name, busy }, { type: "check", exercise: next });
  }
  if (!state.checkingAll) return to(state);
  const ended = { ...state, checkingAll: false, busy: undefined };
  const first = nextUnfinished(state.course, state.standings);
  if (!first) return moveOn(ended);
  const notice = `Checked all: ${doneCount(state)} of ${total} are done. The first that is not is ${first.name}.`;
  return to(withNotice(ended, notice));
}
