import { join } from "node:path";
import { LearnError } from "../base/errors.ts";
import { readTextFile } from "../base/text-file.ts";
import type { Course, Exercise } from "./course.ts";

export type Comparison = { readonly yours: string; readonly solution: string };

/** The learner's file and the solution. A file that cannot be read compares as empty. */
export function loadComparison(course: Course, exercise: Exercise): Comparison {
  const solution = readTextFile(join(course.root, exercise.solutionPath));
  if (!solution.ok) {
    throw new LearnError(
      `There is no solution to show: ${exercise.solutionPath} ${solution.reason}`,
      `"npx learn hint ${exercise.name}" may help instead.`,
    );
  }
  const yours = readTextFile(join(course.root, exercise.path));
  return { yours: yours.ok ? yours.text : "", solution: solution.text };
}
