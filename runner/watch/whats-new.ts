// Exercises that an update has brought since watch last ran.
import { join } from "node:path";
import { readTextFile } from "../base/text-file.ts";
import { type Course, type Exercise, INFO_FILE } from "../course/course.ts";
import { parseInfo } from "../course/parse-info.ts";
import type { Progress } from "../progress/progress.ts";
import { backupFolders } from "../workspace/backups.ts";

/** Older runners kept no list of the exercises. But their `update` left the old info.toml in its backup. */
function namesBeforeUpdate({ root }: Course): string[] | undefined {
  for (const folder of backupFolders(root)) {
    const file = readTextFile(join(root, folder, INFO_FILE));
    const exercises = file.ok ? parseInfo(root, file.text).course.exercises : [];
    if (exercises.length > 0) return exercises.map(({ name }) => name);
  }
  return undefined;
}

/** `git pull` leaves no backup. Then an exercise is new if the learner has gone past it without meeting it. */
function namesMet(course: Course, progress: Progress): string[] | undefined {
  if (!progress.predatesChecks(course)) return undefined;
  const met = course.exercises.filter((exercise) => progress.lastStatus(exercise) !== undefined);
  // Watch leaves a learner on an exercise that is done only at the end of the course.
  const hadFinished =
    progress.place !== undefined && met.every((each) => progress.lastStatus(each) === "done");
  const ahead = course.exercises.slice(course.exercises.findLastIndex((each) => met.includes(each)));
  return [...met, ...(hadFinished ? [] : ahead)].map(({ name }) => name);
}

export function newExercises(course: Course, progress: Progress): Exercise[] {
  if (progress.isNew) return [];
  const names = progress.known ?? namesBeforeUpdate(course) ?? namesMet(course, progress);
  const known = new Set(names);
  const isKnown = ({ name, formerNames }: Exercise): boolean =>
    [name, ...formerNames].some((each) => known.has(each));
  return course.exercises.filter((each) => names && !isKnown(each) && !progress.lastStatus(each));
}
