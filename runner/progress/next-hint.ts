import type { Course, Exercise } from "../course/course.ts";
import { chooseHint, loadHints } from "../course/hints.ts";
import type { Progress } from "./progress.ts";

/** The hints that the learner has seen, in the order seen, and how many there are in all. */
export type HintsSeen = { readonly texts: readonly string[]; readonly total: number };

export function hintsSeen(course: Course, exercise: Exercise, progress: Progress): HintsSeen {
  const hints = loadHints(course, exercise);
  return {
    texts: progress.hintsShown(exercise).flatMap((index) => hints[index]?.text ?? []),
    total: hints.length,
  };
}

/** Adds one hint to those seen, if there is one left. */
export function revealHint(course: Course, exercise: Exercise, progress: Progress): HintsSeen {
  const next = chooseHint(
    loadHints(course, exercise),
    progress.hintsShown(exercise),
    progress.symptoms(exercise),
  );
  if (next !== undefined) progress.markHintsShown(exercise, [next]);
  return hintsSeen(course, exercise, progress);
}
