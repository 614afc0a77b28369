import { LearnError } from "../base/errors.ts";
import { fileReader } from "../check/files/fingerprint.ts";
import { gatherSources } from "../check/files/sources.ts";
import type { Course, Exercise } from "../course/course.ts";
import { readAnswers } from "./collect/answers.ts";
import type { Submission } from "./collect/submissions.ts";
import { type ExerciseGrade, type Grade, gradeOf } from "./grades.ts";
import { blueprintOf } from "./run/blueprint.ts";
import { type CheckAllOptions, checkAll, type Sheet } from "./run/check-all.ts";

export type GradeOptions = CheckAllOptions & { readonly onWarning: (message: string) => void };

/** A fault in the instructor's files would cost every learner the exercise, and look like theirs. */
function refuseBrokenCourse({ root, exercises }: Course): void {
  const read = fileReader(root);
  const exercisePaths = new Set(exercises.map(({ path }) => path));
  for (const exercise of exercises) {
    const { problems, settings } = gatherSources(root, exercise, read);
    const broken = problems.find(({ file = "" }) => !exercisePaths.has(file))?.message;
    const outside = [...settings.keys()].find((path) => path.startsWith("../"));
    const fault = broken ?? (outside && `${outside} is outside the course, so it would not be copied.`);
    if (!fault) continue;
    throw new LearnError(
      `${exercise.name} cannot be graded with this copy of the course: ${fault}`,
      "Mend the course, then grade again.",
    );
  }
}

function warnOfLeftOutChecks(
  course: Course,
  sheets: readonly Sheet[],
  warn: GradeOptions["onWarning"],
): void {
  const lines = course.exercises.flatMap(({ name }) => {
    const checks = new Set(sheets.flatMap(({ verdicts }) => verdicts.get(name)?.left_out ?? []));
    return checks.size > 0 ? [`  ${name}: ${[...checks].join(", ")}`] : [];
  });
  if (lines.length === 0) return;
  const cause = "This copy of the course has no solution for some exercises, so these checks were left out:";
  warn([cause, ...lines, "A wrong answer may have passed. Grade in a copy that has solutions/."].join("\n"));
}

function exerciseGrade({ name, path, points }: Exercise, { answers, verdicts }: Sheet): ExerciseGrade {
  const verdict = verdicts.get(name);
  if (!verdict) throw new Error(`${name} was not checked`);
  const foundAt = answers.get(path)?.foundAt;
  const score = verdict.status === "failing" ? 0 : points;
  return { ...verdict, score, max_score: points, found_at: foundAt === path ? undefined : foundAt };
}

/** Checks each submission's exercise files against the tests, library and settings of `course`. */
export async function gradeSubmissions(
  course: Course,
  submissions: readonly Submission[],
  options: GradeOptions,
): Promise<Grade[]> {
  refuseBrokenCourse(course);
  // All are read before any learner's code runs.
  const sheets = submissions.map(({ name, root }): Sheet & { readonly name: string } => {
    const answers = readAnswers(root, course.exercises);
    if ([...answers.values()].every(({ foundAt }) => foundAt === undefined))
      options.onWarning(`No exercise file was found in ${name}. Is it one learner's folder?`);
    return { name, answers, verdicts: new Map() };
  });
  const roots = submissions.map(({ root }) => root);
  await checkAll(course, blueprintOf(course, roots), sheets, options);
  warnOfLeftOutChecks(course, sheets, options.onWarning);
  return sheets.map((sheet) => {
    const exercises = course.exercises.map((exercise) => exerciseGrade(exercise, sheet));
    return gradeOf(sheet.name, exercises);
  });
}
