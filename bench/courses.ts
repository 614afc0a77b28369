import {
  appendFileSync,
  cpSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { stringify } from "smol-toml";
import type { Exercise } from "../runner/course/course.ts";
import { findExercise } from "../runner/course/find-exercise.ts";
import { loadCourse } from "../runner/course/load.ts";

/** `npm run bench` runs in the checkout, which is only ever read. */
const course = loadCourse();

export const EXERCISES: readonly Exercise[] = course.exercises;

export function exerciseCalled(name: string): Exercise {
  return findExercise(course, name);
}

export function solutionOf({ solutionPath }: Exercise): string {
  return readFileSync(solutionPath, "utf8");
}

export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "learn-bench-")));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A copy of the real course, with every exercise solved. */
export function solvedCourse(): string {
  const root = scratchFolder();
  for (const name of [
    "exercises",
    "hints",
    "solutions",
    ".originals.json",
    "info.toml",
    "package.json",
    "tsconfig.json",
  ]) {
    cpSync(name, join(root, name), { recursive: true });
  }
  cpSync("solutions", join(root, "exercises"), { recursive: true });
  symlinkSync(resolve("node_modules"), join(root, "node_modules"), "junction");
  return root;
}

/** Adds copies of every chapter, until the course is `times` as long. */
export function lengthen(root: string, times: number): void {
  for (let copy = 1; copy < times; copy++) {
    cpSync("exercises", join(root, `exercises/copy${copy}`), { recursive: true });
    cpSync("solutions", join(root, `exercises/copy${copy}`), { recursive: true });
    const exercises = EXERCISES.map(({ name, path, mode }) => ({
      name: `${name}_${copy}`,
      path: path.replace("exercises/", `exercises/copy${copy}/`),
      mode,
    }));
    appendFileSync(join(root, "info.toml"), `\n${stringify({ exercises })}\n`);
  }
}

export function solve(root: string, exercise: Exercise, firstLines = ""): void {
  writeFileSync(join(root, exercise.path), firstLines + solutionOf(exercise));
}

/** The solution, as `change` leaves it, with a marker, so that watch stays on it. */
export function pauseAt(root: string, exercise: Exercise, change = (code: string): string => code): void {
  writeFileSync(join(root, exercise.path), `// I AM NOT DONE\n${change(solutionOf(exercise))}`);
}
