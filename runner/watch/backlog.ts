// Checks of exercises other than the current one. They run only while that one needs none.
import type { Verdict } from "../check/verdict.ts";
import type { Exercise } from "../course/course.ts";
import { nextUnfinished } from "../progress/progress.ts";
import type { Session } from "./session.ts";
import { doneCount } from "./state.ts";

export function checkAll(session: Session): undefined {
  const { state } = session;
  state.backlog = state.course.exercises.filter(({ name }) => name !== state.visit.exercise.name);
  state.checkingAll = true;
  session.recheck();
}

export function onOtherSaved({ state, progress }: Session, exercise: Exercise): undefined {
  if (progress.standing(exercise) !== "pending") return;
  const wasDone = state.standings.get(exercise.name) === "done";
  state.standings.set(exercise.name, "pending");
  if (wasDone) state.backlog.push(exercise);
  else
    state.notices = [
      `You saved ${exercise.name}, but you are on ${state.visit.exercise.name}. Press l to switch.`,
    ];
}

export function onOtherChecked(session: Session, { name, status }: Verdict): undefined {
  if (status !== "failing" || session.state.checkingAll) return;
  session.notify(`${name} does not pass any more. You will come back to it, or press l to go there now.`);
}

export function workOnBacklog(session: Session): void {
  const { state, checks } = session;
  if (checks.running || state.courseError || session.outcome) return;
  const [next] = state.backlog;
  const total = state.course.exercises.length;
  if (next) checks.start(next);
  if (!state.checkingAll) return;
  state.checkingAll = next !== undefined;
  state.busy = next && `checking all: ${total - state.backlog.length}/${total}`;
  if (next) return;
  const first = nextUnfinished(state.course, state.standings);
  if (first)
    session.notify(
      `Checked all: ${doneCount(state)} of ${total} are done. The first that is not is ${first.name}.`,
    );
  else session.moveOn();
}
