// The course as its author wrote it, kept beside the files that the learner changes.
import { join } from "node:path";
import * as z from "zod";
import { LearnError } from "../../base/errors.ts";
import { decodeText } from "../../base/text-file.ts";
import { writeAtomically } from "../../base/write-atomically.ts";
import type { Course, Exercise } from "../../course/course.ts";
import { readCourseFiles } from "../course-files.ts";
import { contentHash, type Files, readIfPresent, sameContent, toJson } from "../files.ts";
import { filesOfExercise } from "../relink.ts";
import { coursePath, FORMAT_VERSION, readStored } from "../stored.ts";

export const ORIGINALS_FILE = ".originals.json";

const originalSchema = z.object({
  name: z.string(),
  path: coursePath,
  starter: z.string(),
  test: z.string().optional(),
  check: z.string().optional(),
});

const originalsSchema = z.object({
  exercises: z.array(originalSchema),
  /** The content hash of every other course file, by path. */
  files: z.record(coursePath, z.string()),
});

export type Original = z.infer<typeof originalSchema>;
export type Originals = z.infer<typeof originalsSchema>;

/** The sealed texts of an exercise, by the paths that they had then. */
export function sealedFiles({ path, starter, test, check }: Original): Map<string, Buffer> {
  const [, testPath, checkPath] = filesOfExercise(path);
  const texts = Object.entries({ [path]: starter, [testPath]: test, [checkPath]: check });
  return new Map(texts.flatMap(([file, text]) => (text === undefined ? [] : [[file, Buffer.from(text)]])));
}

export function readOriginals(root: string, file = ORIGINALS_FILE): Originals | undefined {
  const nextStep =
    file === ORIGINALS_FILE
      ? 'Restore it with git, or run "npx learn update" to write it again.'
      : "Delete it.";
  return readStored(root, file, originalsSchema, nextStep);
}

export function originalsJson(originals: Originals): string {
  return toJson({ format_version: FORMAT_VERSION, ...originals });
}

function textOf(bytes: Buffer | undefined): string | undefined {
  const file = bytes && decodeText(bytes);
  return file?.ok ? file.text : undefined;
}

/** An exercise whose file is missing, or is not text, is left out. */
export function originalsOf(exercises: readonly Exercise[], files: Files): Originals {
  const own = new Set(exercises.flatMap(({ path, testPath, checkPath }) => [path, testPath, checkPath]));
  const others = [...files].filter(([path]) => !own.has(path)).sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    exercises: exercises.flatMap(({ name, path, testPath, checkPath }) => {
      const [starter, test, check] = [path, testPath, checkPath].map((each) => textOf(files.get(each)));
      return starter === undefined ? [] : [{ name, path, starter, test, check }];
    }),
    files: Object.fromEntries(others.map(([path, content]) => [path, contentHash(content)])),
  };
}

/** The same, for a course that is to be handed out, where no exercise may be left out. */
export function completeOriginals({ exercises }: Course, files: Files): Originals {
  for (const { name, mode, path, testPath, checkPath } of exercises) {
    const needed = [path, testPath, checkPath].filter(
      (each) => each === path || files.has(each) || (each === testPath && mode === "test"),
    );
    const bad = needed.find((each) => textOf(files.get(each)) === undefined);
    if (bad === undefined) continue;
    throw new LearnError(
      `The course is not complete: ${bad}, of ${name}, ${files.has(bad) ? "is not UTF-8 text" : "is missing"}.`,
      'Its author can find every such problem with "npx learn dev check".',
    );
  }
  return originalsOf(exercises, files);
}

function freshSeal(course: Course): string {
  return originalsJson(completeOriginals(course, readCourseFiles(course)));
}

/** Whether the course has an .originals.json that describes its files as they are now. */
export function isSealed(course: Course): boolean {
  return sameContent(readIfPresent(course.root, ORIGINALS_FILE), freshSeal(course));
}

/** Declares the files on disk to be the true starters. */
export function sealCourse(course: Course): void {
  writeAtomically(join(course.root, ORIGINALS_FILE), freshSeal(course));
}
