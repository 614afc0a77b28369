import { statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileReader } from "../check/files/fingerprint.ts";
import { type Course, INFO_FILE } from "../course/course.ts";
import { readCourse } from "../course/load.ts";
import type { CourseReading } from "../course/parse-info.ts";
import { contentFiles, ownFiles, usedFiles } from "./course-files.ts";

const POLL_MS = 150;
/** A large course is looked at less often, so that looking takes a small share of one core. */
const POLL_MS_PER_FILE = 0.2;

type Stamps = ReadonlyMap<string, { readonly time: number; readonly size: number }>;

function stampsOf({ root, exercises }: Course): Stamps {
  const files = [INFO_FILE, "tsconfig.json", ...contentFiles(root), ...exercises.map(({ path }) => path)];
  const stamps = new Map<string, { time: number; size: number }>();
  for (const file of new Set(files)) {
    const stats = statSync(join(root, file), { throwIfNoEntry: false });
    if (stats) stamps.set(file, { time: stats.mtimeMs, size: stats.size });
  }
  return stamps;
}

function changedFiles(before: Stamps, after: Stamps): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (file) =>
      before.get(file)?.time !== after.get(file)?.time || before.get(file)?.size !== after.get(file)?.size,
  );
}

/** Polls, which works on every kind of disk. Waits for a quiet moment, since a save can take several steps. */
async function afterNextSave(course: Course, seen: Stamps): Promise<Stamps> {
  for (let last = seen; ; ) {
    await sleep(Math.max(POLL_MS, seen.size * POLL_MS_PER_FILE));
    const now = stampsOf(course);
    if (changedFiles(last, now).length === 0 && changedFiles(seen, now).length > 0) return now;
    last = now;
  }
}

function lastEdited({ exercises }: Course, stamps: Stamps): string[] {
  const edits = exercises.map((exercise) => ({
    name: exercise.name,
    time: Math.max(...ownFiles(exercise).map((file) => stamps.get(file)?.time ?? 0)),
  }));
  return edits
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
  // Remembered across a broken info.toml, or mending it would seem to change every entry.
  let whole = reading.course;
  let seen = stampsOf(whole);
  let names = lastEdited(whole, seen);
  for (;;) {
    const broken = reading.problems.flatMap(({ exercise }) => exercise ?? []);
    yield { reading, names: [...(pinned ?? names), ...broken] };
    const now = await afterNextSave(whole, seen);
    reading = readCourse(root);
    const saved = touched(whole, reading.course, changedFiles(seen, now));
    if (saved.length > 0) names = saved;
    if (reading.course.exercises.length > 0) whole = reading.course;
    seen = now;
  }
}
