import { statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileReader } from "../check/files/fingerprint.ts";
import { SaveWatcher } from "../check/files/saves.ts";
import { type Course, type Exercise, INFO_FILE } from "../course/course.ts";
import { readCourse } from "../course/load.ts";
import type { CourseReading } from "../course/parse-info.ts";
import { contentFiles, ownFiles, usedFiles } from "./course-files.ts";

const FILES_PER_POLL = 1000;
/** A save can take several steps, so a check waits for a quiet moment. */
const QUIET_MS = 150;

function lastEdited({ root, exercises }: Course): string[] {
  const timeOf = (file: string): number =>
    statSync(join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const editedAt = (exercise: Exercise): number => Math.max(...ownFiles(exercise).map(timeOf));
  return exercises
    .map((exercise) => ({ name: exercise.name, time: editedAt(exercise) }))
    .sort((a, b) => a.time - b.time)
    .slice(-1)
    .map(({ name }) => name);
}

/** The exercises whose entry changed, or that use a changed file. */
function touched(before: Course, { root, exercises }: Course, changed: readonly string[]): string[] {
  const entries = new Set(before.exercises.map((exercise) => JSON.stringify(exercise)));
  const owned = new Set(exercises.flatMap(ownFiles));
  const isShared = changed.some((file) => file !== INFO_FILE && !owned.has(file));
  const read = fileReader(root);
  return exercises
    .filter((exercise) => {
      const files = isShared ? usedFiles(root, exercise, read) : ownFiles(exercise);
      return !entries.has(JSON.stringify(exercise)) || files.some((file) => changed.includes(file));
    })
    .map(({ name }) => name);
}

/** What to check now, and then after each save, for ever. `pinned` names are checked whatever was saved. */
export async function* exercisesBeingWritten(
  root: string,
  pinned: readonly string[] | undefined,
): AsyncGenerator<{ reading: CourseReading; names: readonly string[] }> {
  let reading = readCourse(root);
  // Remembered across a broken info.toml, or fixing it would seem to change every entry.
  let whole = reading.course;
  let names = lastEdited(whole);
  const saved: string[] = [];
  const watcher = new SaveWatcher(root, "poll", (paths) => saved.push(...paths));
  watcher.follow([INFO_FILE, "tsconfig.json"]);
  watcher.scan(
    () => [...contentFiles(root), ...whole.exercises.flatMap(({ paths }) => paths)],
    FILES_PER_POLL,
  );
  try {
    for (;;) {
      const broken = reading.problems.flatMap(({ exercise }) => exercise ?? []);
      yield { reading, names: [...(pinned ?? names), ...broken] };
      for (let seen = 0; seen === 0 || seen < saved.length; await sleep(QUIET_MS)) seen = saved.length;
      reading = readCourse(root);
      const changed = touched(whole, reading.course, saved.splice(0));
      if (changed.length > 0) names = changed;
      if (reading.course.exercises.length > 0) whole = reading.course;
    }
  } finally {
    await watcher.close();
  }
}
