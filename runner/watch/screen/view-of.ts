import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import type { KeyLabel } from "../../progress/companion.ts";
import { doneCount, type WatchState } from "../state.ts";
import type { WatchView } from "./watch-view.ts";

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
