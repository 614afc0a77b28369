// All that watch knows. Only the pure functions in steps/ make a new state, and only the loop in watch.ts holds one.
import type { Verdict } from "../check/verdict.ts";
import type { Course, Exercise } from "../course/course.ts";
import type { Comparison } from "../course/solution.ts";
import type { HintsSeen } from "../progress/next-hint.ts";
import type { Standings } from "../progress/progress.ts";

/** What belongs to one stay at one exercise. Moving starts a new visit, so none of it can linger. */
export type Visit = {
  readonly exercise: Exercise;
  /** Set from arriving at an exercise until its first save. */
  readonly arrival?: { readonly finished: string | undefined };
  /** The learner chose to come here, so being done already is no reason to move on. */
  readonly reviewing?: boolean;
  readonly hints: HintsSeen;
  readonly verdict?: Verdict;
  readonly verdictHash?: string;
  readonly checkedAt?: Date;
  readonly comparison?: Comparison;
  /** `n` was pressed during a check, and waits for its verdict. */
  readonly wantsNext?: boolean;
};

export type WatchState = {
  readonly course: Course;
  readonly standings: Standings;
  readonly visit: Visit;
  readonly checksOnSave: boolean;
  readonly welcome: boolean;
  /** The name of the exercise whose check is under way. */
  readonly checking?: string;
  /** Exercises to check while the current one needs no checking. */
  readonly backlog: readonly Exercise[];
  /** The learner asked for the backlog, and is told how it went. */
  readonly checkingAll: boolean;
  readonly busy?: string;
  readonly courseError?: string;
  /** They last until the learner's next key or save. */
  readonly notices: readonly string[];
  readonly outcome?: "complete" | "quit";
};

export const NO_HINTS: HintsSeen = { texts: [], total: 0 };

export function doneCount({ standings }: WatchState): number {
  return [...standings.values()].filter((standing) => standing === "done").length;
}

export function isCurrent({ visit }: WatchState, name: string | undefined): boolean {
  return visit.exercise.name === name;
}
