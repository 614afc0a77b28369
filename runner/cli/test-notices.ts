import type { Course, Exercise } from "../course/course.ts";
import { printLines, stdoutPage, warn } from "./output.ts";

export async function printTestNotices(
  course: Course,
  exercises: readonly Exercise[],
  json = false,
): Promise<void> {
  const { wrap } = await import("../draw/layout.ts");
  const { changedTestNotice } = await import("../workspace/starters/notice.ts");
  const { theme, width } = stdoutPage();
  for (const notice of new Set(exercises.flatMap((exercise) => changedTestNotice(course, exercise) ?? []))) {
    if (json) warn(notice);
    else printLines(["", ...wrap(notice, width).map(theme.accent)]);
  }
}
