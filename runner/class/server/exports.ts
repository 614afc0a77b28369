import { toCsv } from "../../base/csv.ts";
import type { Classroom } from "./classroom.ts";
import { roster } from "./roster.ts";

/** A row for each learner, and a column for each exercise. */
export function summaryCsv({ course, learners }: Classroom): string {
  const names = course.exercises.map(({ name }) => name);
  const rows = roster(learners).map(({ name, row, work }) => {
    const statuses = names.map((exercise) => work.get(exercise)?.status ?? "pending");
    const done = statuses.filter((status) => status === "done").length;
    const hints = names.reduce((sum, exercise) => sum + (work.get(exercise)?.hints ?? 0), 0);
    const { exercise = "", left } = row.presence;
    const seen = new Date(row.seen_at).toISOString();
    return [name, done, names.length, hints, exercise, seen, left ? "yes" : "no", ...statuses];
  });
  return toCsv([["name", "done", "total", "hints", "current", "last_seen", "left", ...names], ...rows]);
}

/** A row for each exercise that a learner has reached. */
export function detailsCsv({ course, learners }: Classroom): string {
  const rows = roster(learners).flatMap(({ name, row: { presence }, work }) =>
    course.exercises
      .flatMap((exercise) => work.get(exercise.name) ?? [])
      .map(({ exercise, status, spent_ms, failed_saves, hints, failures }) => {
        const present = presence.exercise === exercise ? presence.problem?.failure : undefined;
        const lastFailure = present ?? failures.at(-1) ?? "";
        return [name, exercise, status, Math.round(spent_ms / 1000), failed_saves, hints, lastFailure];
      }),
  );
  return toCsv([["name", "exercise", "status", "seconds", "failed_saves", "hints", "last_failure"], ...rows]);
}
