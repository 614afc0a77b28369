import { availableParallelism } from "node:os";
import type { Verdict } from "../../check/verdict.ts";
import type { Course } from "../../course/course.ts";
import { readAnswers } from "./answers.ts";
import { type Blueprint, blueprintOf } from "./blueprint.ts";
import { type ExerciseGrade, type Grade, gradeOf } from "./grades.ts";
import { type Job, Jobs } from "./jobs.ts";
import { Lane } from "./lane.ts";
import type { Submission } from "./submissions.ts";

export type GradeOptions = {
  /** How many checks run at once. Default: one for each core. */
  readonly lanes?: number;
  readonly onProgress: (done: number, total: number) => void;
  readonly onWarning: (message: string) => void;
};

async function checkAll(
  jobs: readonly Job[],
  blueprint: Blueprint,
  { lanes = availableParallelism(), onProgress }: GradeOptions,
): Promise<Map<Job, Verdict>> {
  const verdicts = new Map<Job, Verdict>();
  const waiting = jobs.toReversed();
  const work = async (): Promise<void> => {
    const lane = new Lane(blueprint);
    try {
      for (let job = waiting.pop(); job; job = waiting.pop()) {
        verdicts.set(job, await lane.check(job));
        onProgress(verdicts.size, jobs.length);
      }
    } finally {
      // After a failure, the other lanes must stop too.
      waiting.length = 0;
      await lane.close();
    }
  };
  const count = Math.min(lanes, jobs.length);
  // Each lane listens for the exit, and Node takes more than ten listeners for a leak.
  process.setMaxListeners(process.getMaxListeners() + count);
  onProgress(0, jobs.length);
  await Promise.all(Array.from({ length: count }, work));
  return verdicts;
}

/** Checks each submission's exercise files against the tests, library and settings of `course`. */
export async function gradeSubmissions(
  course: Course,
  submissions: readonly Submission[],
  options: GradeOptions,
): Promise<Grade[]> {
  const jobs = new Jobs(course);
  const sheets = submissions.map(({ name, root }) => {
    const answers = readAnswers(root, course.exercises);
    if ([...answers.values()].every(({ foundAt }) => foundAt === undefined))
      options.onWarning(`No exercise file was found in ${name}. Is it one learner's folder?`);
    return { name, answers, jobs: course.exercises.map((exercise) => jobs.for(exercise, answers)) };
  });

  // Exercise by exercise, because the compiler is fastest when only one file changes.
  const distinct = new Set(course.exercises.flatMap((_, at) => sheets.flatMap(({ jobs }) => jobs[at] ?? [])));
  const roots = submissions.map(({ root }) => root);
  const verdicts = await checkAll([...distinct], blueprintOf(course, roots), options);

  return sheets.map(({ name, answers, jobs }) => {
    const exercises = jobs.map((job): ExerciseGrade => {
      const { path, points } = job.exercise;
      const verdict = verdicts.get(job);
      if (!verdict) throw new Error(`${path} was not checked`);
      const foundAt = answers.get(path)?.foundAt;
      const score = verdict.status === "failing" ? 0 : points;
      return { ...verdict, score, max_score: points, found_at: foundAt === path ? undefined : foundAt };
    });
    return gradeOf(name, exercises);
  });
}
