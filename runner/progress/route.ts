// The order in which a learner meets the exercises.
import type { Status } from "../check/verdict.ts";
import type { Course, Exercise } from "../course/course.ts";

/** "pending": never checked, or changed since. */
export type Standing = Status | "pending";

export type Standings = ReadonlyMap<string, Standing>;

/** What decides where a learner goes next. Exercises are given by name. */
export type Route = {
  readonly standings: Standings;
  /** They were done, and a file has changed since. Until they are checked again, they count as done. */
  readonly unconfirmed: ReadonlySet<string>;
  /** They wait until all others are done. */
  readonly putOff: ReadonlySet<string>;
};

export function presumedStanding({ standings, unconfirmed }: Route, name: string): Standing {
  const standing = standings.get(name) ?? "pending";
  return standing === "pending" && unconfirmed.has(name) ? "done" : standing;
}

export function unfinished({ exercises }: Course, route: Route): Exercise[] {
  return exercises.filter(({ name }) => presumedStanding(route, name) !== "done");
}

/** What is left to do, in the order that it comes: from `after` to the end, round to the start, and `after` last. */
export function stillToCome(course: Course, route: Route, after?: Exercise): Exercise[] {
  const start = course.exercises.findIndex(({ name }) => name === after?.name) + 1;
  const exercises = [...course.exercises.slice(start), ...course.exercises.slice(0, start)];
  const turn = ({ name }: Exercise): number => (name === after?.name ? 2 : Number(route.putOff.has(name)));
  return unfinished({ ...course, exercises }, route).sort((a, b) => turn(a) - turn(b));
}
