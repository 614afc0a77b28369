import { median } from "../../base/median.ts";
import type { Exercise } from "../../course/course.ts";
import { standingOf } from "../protocol.ts";
import type { Learner } from "./store.ts";

const FAILURES_SHOWN = 3;

export type ExerciseSummary = Pick<Exercise, "name" | "title" | "chapter"> & {
  readonly done: number;
  /** How many are working on it, and how many of those are failing. */
  readonly here: number;
  readonly failing: number;
  /** Of those who finished it while in the class. */
  readonly median_ms: number | undefined;
  readonly failures: readonly { readonly failure: string; readonly learners: number }[];
};

export function summarise({ name, title, chapter }: Exercise, learners: readonly Learner[]): ExerciseSummary {
  const counts = { done: 0, here: 0, failing: 0 };
  const times: number[] = [];
  const met = new Map<string, number>();
  for (const { row, work } of learners) {
    const own = work.get(name);
    const { exercise, left, problem } = row.presence;
    const isHere = exercise === name && !left && own?.status !== "done";
    if (own?.status === "done") counts.done++;
    if (isHere) counts.here++;
    const standing = own ? standingOf(own) : undefined;
    if (isHere && standing === "failing") counts.failing++;
    if (own?.solved && own.spent_ms > 0) times.push(own.spent_ms);
    // A failure counts once for each learner, so that one who saves often does not speak for the class.
    const failures = new Set(own?.failures);
    if (isHere && problem && standing !== "pending") failures.add(problem.failure);
    for (const failure of failures) met.set(failure, (met.get(failure) ?? 0) + 1);
  }
  const failures = [...met]
    .sort((a, b) => b[1] - a[1])
    .slice(0, FAILURES_SHOWN)
    .map(([failure, count]) => ({ failure, learners: count }));
  return {
    name,
    title,
    chapter,
    ...counts,
    median_ms: times.length > 0 ? Math.round(median(times)) : undefined,
    failures,
  };
}
