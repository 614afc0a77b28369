import { LearnError } from "../../base/errors.ts";
import type { Course, Exercise } from "../../course/course.ts";
import { restorationOf } from "../reset/reset.ts";
import { INTERRUPTED, isUpdating } from "../update/journal.ts";

/** What to tell a learner whose test file is not the course's. Cheap enough for every save. */
export function changedTestNotice(course: Course, exercise: Exercise): string | undefined {
  if (isUpdating(course.root)) return INTERRUPTED.join(" ");
  try {
    if (!restorationOf(course, exercise)?.files.has(exercise.testPath)) return undefined;
    return `${exercise.testPath} differs from the course's test file, so a pass may not count. "npx learn reset ${exercise.name} --tests" restores it and keeps your answer.`;
  } catch (error) {
    // A notice must not stand in the way of a verdict. Reset and doctor report the cause.
    if (error instanceof LearnError) return undefined;
    throw error;
  }
}
