import type { Problem, Verdict } from "../check/verdict.ts";

export type ExerciseGrade = Verdict & {
  readonly score: number;
  readonly max_score: number;
  /** Where the file was in the submission, when that is not `path`. */
  readonly found_at?: string;
};

/** Printed as it is by `--format json`: fields may be added, never changed. */
export type Grade = {
  readonly name: string;
  readonly score: number;
  readonly max_score: number;
  readonly exercises: readonly ExerciseGrade[];
};

/** One line, with the failing input if there is one. */
export function causeOf({ message, call }: Problem): string {
  const [first = ""] = message.split("\n");
  return call === undefined || first.includes(call) ? first : `${first} ${call.replace(/\s*\n\s*/g, " ")}`;
}

/** Rounded, so that 0.1 and 0.2 make 0.3. */
function total(points: readonly number[]): number {
  return Number(points.reduce((sum, each) => sum + each, 0).toPrecision(12));
}

export function gradeOf(name: string, exercises: readonly ExerciseGrade[]): Grade {
  return {
    name,
    score: total(exercises.map(({ score }) => score)),
    max_score: total(exercises.map(({ max_score }) => max_score)),
    exercises,
  };
}
