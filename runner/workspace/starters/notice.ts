import { LearnError } from "../../base/errors.ts";
import type { Course, Exercise } from "../../course/course.ts";
import { contentHash, readIfPresent } from "../files.ts";
import { restorationOf } from "../reset/reset.ts";
import { INTERRUPTED, isUpdating } from "../update/journal.ts";
import { starterOf } from "./starters.ts";

const differs = (path: string): string =>
  `${path} differs from the course's test file, so a pass may not count.`;

function noticeFor(course: Course, exercise: Exercise): string | undefined {
  const { name, testPath, checkPath } = exercise;
  const restorable = restorationOf(course, exercise)?.files;
  const changed = [testPath, checkPath].find((path) => restorable?.has(path));
  if (changed)
    return `${differs(changed)} "npx learn reset ${name} --tests" restores it and keeps your answer.`;
  const hash = starterOf(course, name)?.checkHash;
  if (hash === undefined || hash === contentHash(readIfPresent(course.root, checkPath) ?? ""))
    return undefined;
  return `${differs(checkPath)} "npx learn update" brings it back, if you delete it first.`;
}

/** What to tell a learner whose test or check file is not the course's. Cheap enough for every save. */
export function changedTestNotice(course: Course, exercise: Exercise): string | undefined {
  if (isUpdating(course.root)) return INTERRUPTED.join(" ");
  try {
    return noticeFor(course, exercise);
  } catch (error) {
    // A notice must not stand in the way of a verdict. Reset and doctor report the cause.
    if (error instanceof LearnError) return undefined;
    throw error;
  }
}
