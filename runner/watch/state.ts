import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import type { Verdict } from "../check/verdict.ts";
import type { Course, Exercise } from "../course/course.ts";
import type { Comparison } from "../course/solution.ts";
import { type HintsSeen, hintsSeen } from "../progress/next-hint.ts";
import type { Progress, Standing } from "../progress/progress.ts";
import type { KeyLabel, WatchView } from "./screen/watch-view.ts";

/** What belongs to one stay at one exercise. Moving starts a new visit, so none of it can linger. */
export type Visit = {
  readonly exercise: Exercise;
  arrival: WatchView["arrival"];
  /** The learner chose to come here, so being done already is no reason to move on. */
  reviewing: boolean;
  hints: HintsSeen;
  verdict?: Verdict;
  verdictHash?: string;
  checkedAt?: Date;
  comparison?: Comparison;
  /** `n` was pressed during a check, and waits for its verdict. */
  wantsNext?: boolean;
};

export type WatchState = {
  course: Course;
  standings: Map<string, Standing>;
  visit: Visit;
  readonly checksOnSave: boolean;
  welcome: boolean;
  /** Exercises to check while the current one needs no checking. */
  backlog: Exercise[];
  /** The learner asked for the backlog, and is told how it went. */
  checkingAll: boolean;
  busy?: string;
  courseError?: string;
  /** They last until the learner's next key or save. */
  notices: string[];
};

export function visitTo(course: Course, exercise: Exercise, progress: Progress): Visit {
  const visit = { exercise, arrival: undefined, reviewing: false };
  try {
    return { ...visit, hints: hintsSeen(course, exercise, progress) };
  } catch {
    // An unreadable hint file is reported when a hint is asked for, not on arrival.
    return { ...visit, hints: { texts: [], total: 0 } };
  }
}

export function doneCount({ standings }: WatchState): number {
  return [...standings.values()].filter((standing) => standing === "done").length;
}

export function viewOf(
  state: WatchState,
  keys: readonly KeyLabel[],
  moreNotices: readonly string[],
): WatchView {
  const { course, visit } = state;
  const { name, title, chapter, path, lessonPath } = visit.exercise;
  const fromHere = (file: string): string => relative(process.cwd(), join(course.root, file));
  const opensChapter = course.exercises.find((each) => each.lessonPath === lessonPath)?.name === name;
  const hasLesson = opensChapter && chapter !== "" && existsSync(join(course.root, lessonPath));
  return {
    done: doneCount(state),
    total: course.exercises.length,
    exercise: {
      name,
      title,
      chapter,
      path: fromHere(path),
      url: pathToFileURL(join(course.root, path)).href,
      lesson: hasLesson ? fromHere(lessonPath) : undefined,
    },
    verdict: visit.verdict,
    checkedAt: visit.checkedAt ? `checked at ${visit.checkedAt.toTimeString().slice(0, 8)}` : "",
    busy: state.busy ?? (visit.verdict || state.courseError ? undefined : "checking..."),
    arrival: visit.arrival,
    welcome: state.welcome ? course.welcomeMessage : undefined,
    hints: visit.hints,
    comparison: visit.comparison,
    checksOnSave: state.checksOnSave,
    courseError: state.courseError,
    notices: [...moreNotices, ...state.notices],
    keys,
  };
}
