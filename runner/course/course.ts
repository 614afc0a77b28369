import { posix } from "node:path";
import type { ExerciseEntry } from "./schema.ts";

export const INFO_FILE = "info.toml";
export const DEFAULT_TIMEOUT_MS = 5000;

const FORBIDDEN_BY_DEFAULT = ["any", "@ts-ignore", "@ts-nocheck", "@ts-expect-error"];

export type Mode = "test" | "run" | "types";

/** Every path is from the course's root, with forward slashes. */
export type Exercise = {
  readonly name: string;
  readonly title: string | undefined;
  readonly mode: Mode;
  readonly chapter: string;
  readonly path: string;
  readonly testPath: string;
  /** Its generated checks. The file need not exist. */
  readonly checkPath: string;
  readonly solutionPath: string;
  readonly hintPath: string;
  readonly lessonPath: string;
  readonly inlineHint: string | undefined;
  readonly output: string | undefined;
  readonly timeoutMs: number;
  readonly points: number;
  /** The defaults and `forbid`, less `allow`. */
  readonly forbidden: readonly string[];
  readonly teaches: readonly string[];
  readonly needs: readonly string[];
  readonly startsPassing: boolean;
};

export type Course = {
  /** Absolute, with symbolic links resolved. */
  readonly root: string;
  readonly title: string;
  readonly welcomeMessage: string | undefined;
  readonly finalMessage: string | undefined;
  readonly exercises: readonly Exercise[];
};

function ruleName(spelling: string): string {
  return spelling === "non-null" ? "!" : spelling.replace(/^ts-/, "@ts-");
}

export function toExercise(entry: ExerciseEntry): Exercise {
  const path = posix.normalize(entry.path.replaceAll("\\", "/"));
  const folder = posix.dirname(path);
  const belowExercises = path.replace(/^exercises\//, "");
  const allowed = (entry.allow ?? []).map(ruleName);
  const forbidden = new Set([...FORBIDDEN_BY_DEFAULT, ...(entry.forbid ?? []).map(ruleName)]);
  return {
    name: entry.name,
    title: entry.title,
    mode: entry.mode === "compile" ? "run" : entry.mode,
    chapter: folder === "." ? "" : posix.basename(folder),
    path,
    testPath: path.replace(/\.m?ts$/, ".test$&"),
    checkPath: path.replace(/\.m?ts$/, ".check$&"),
    solutionPath: `solutions/${belowExercises}`,
    hintPath: `hints/${belowExercises.replace(/\.m?ts$/, ".md")}`,
    lessonPath: posix.join(folder, "README.md"),
    inlineHint: entry.hint,
    output: entry.output,
    timeoutMs: entry.timeout_ms ?? DEFAULT_TIMEOUT_MS,
    points: entry.points ?? 1,
    forbidden: [...forbidden].filter((rule) => !allowed.includes(rule)),
    teaches: entry.teaches ?? [],
    needs: entry.needs ?? [],
    startsPassing: entry.starts_passing ?? false,
  };
}
