import type { Problem, Verdict } from "../check/verdict.ts";
import type { Owner } from "./collect/platforms.ts";
import type { Submission } from "./collect/submissions.ts";

export type ExerciseGrade = Verdict & {
  readonly score: number;
  readonly max_score: number;
  /** Where the file was in the submission, when that is not `path`. */
  readonly found_at?: string;
  /** How long the check took. Only JUnit gives it, so that the other reports are the same at every run. */
  readonly seconds: number;
};

/** Printed as it is by `--format json`: fields may be added, never changed. */
export type Grade = Partial<Omit<Owner, "name">> & {
  readonly name: string;
  readonly score: number;
  readonly max_score: number;
  /** What to check by hand, and why. */
  readonly review: readonly string[];
  readonly exercises: readonly ExerciseGrade[];
};

/** One line, with the failing input if there is one. */
export function causeOf({ message, call }: Problem): string {
  const [first = ""] = message.split("\n");
  return call === undefined || first.includes(call) ? first : `${first} ${call.replace(/\s*\n\s*/g, " ")}`;
}

/** Rounded, so that 0.1 and 0.2 make 0.3. */
export function total(points: readonly number[]): number {
  return Number(points.reduce((sum, each) => sum + each, 0).toPrecision(12));
}

export function gradeOf(
  { name, owner }: Submission,
  exercises: readonly ExerciseGrade[],
  review: readonly string[],
): Grade {
  return {
    name,
    id: owner?.id,
    late: owner?.late,
    platform: owner?.platform,
    anonymous: owner?.anonymous,
    score: total(exercises.map(({ score }) => score)),
    max_score: total(exercises.map(({ max_score }) => max_score)),
    review,
    exercises,
  };
}
