import { existsSync } from "node:fs";
import { posix } from "node:path";
import { LearnError } from "../base/errors.ts";
import { nearest } from "../base/nearest.ts";
import { pathInside } from "../base/paths.ts";
import { realPath } from "../base/real-path.ts";
import { byAnyName, type Course, EXTENSION, type Exercise } from "./course.ts";

/** The exercise with this name, or with this path from the working folder or the course's root. */
export function findExercise(course: Course, wanted: string): Exercise {
  const path = posix.normalize(wanted.replaceAll("\\", "/"));
  const fromHere = existsSync(path) ? pathInside(course.root, realPath(path)) : undefined;
  const owns = (exercise: Exercise, file: string | undefined): boolean =>
    [...exercise.paths, exercise.testPath, exercise.checkPath].some((own) => own === file);
  const found =
    byAnyName(course.exercises).get(wanted) ??
    course.exercises.find((exercise) => owns(exercise, fromHere)) ??
    course.exercises.find((exercise) => owns(exercise, path));
  if (found) return found;

  const stem = posix.basename(path).replace(/^\d+_/, "").replace(EXTENSION, "");
  const names = course.exercises.map((exercise) => exercise.name);
  throw new LearnError(
    `There is no exercise "${wanted}". Did you mean "${nearest(stem, names)}"?`,
    '"npx learn list" shows them all.',
  );
}
