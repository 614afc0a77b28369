import type { Course, Exercise } from "../../course/course.ts";
import { wrap } from "../../draw/layout.ts";
import { changedTestNotice } from "../../workspace/starters/notice.ts";
import { printLines, stdoutPage, warn } from "../output.ts";

export function printTestNotices(course: Course, exercises: readonly Exercise[], json = false): void {
  const { theme, width } = stdoutPage();
  for (const notice of new Set(exercises.flatMap((exercise) => changedTestNotice(course, exercise) ?? []))) {
    if (json) warn(notice);
    else printLines(["", ...wrap(notice, width).map(theme.accent)]);
  }
}
