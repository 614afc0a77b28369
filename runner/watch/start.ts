import type { Course } from "../course/course.ts";
import type { Progress } from "../progress/progress.ts";
import { NO_HINTS, type WatchState } from "./state.ts";

/** Where the learner left off. */
export function firstState(course: Course, progress: Progress, checksOnSave: boolean): WatchState {
  const { standings, toConfirm } = progress.survey(course);
  const current = progress.current(course, standings);
  const exercise = current ?? course.exercises[0];
  if (!exercise) throw new Error("a course that loaded has an exercise");
  return {
    course,
    standings,
    visit: { exercise, hints: NO_HINTS },
    welcome: progress.isNew && !progress.needsRebuilding,
    backlog: toConfirm,
    checkingAll: false,
    checksOnSave,
    notices: [],
    outcome: current ? undefined : "complete",
  };
}
