// Apart from originals.ts, which every command reads, because this needs the parser.
import { join } from "node:path";
import { LearnError } from "../../base/errors.ts";
import { writeAtomically } from "../../base/write-atomically.ts";
import type { Course } from "../../course/course.ts";
import { readCourseFiles } from "../course-files.ts";
import { type Files, readIfPresent, sameContent } from "../files.ts";
import { learnersFiles } from "../moves.ts";
import { needsTestFile } from "../own-tests.ts";
import { ORIGINALS_FILE, type Originals, originalsJson, originalsOf, textOf } from "./originals.ts";

/** The originals of a course that is to be handed out, where no exercise may be left out. */
export function completeOriginals({ exercises }: Course, files: Files): Originals {
  for (const exercise of exercises) {
    const { name, path, paths, testPath } = exercise;
    const needed = learnersFiles(paths).filter(
      (each) =>
        paths.includes(each) ||
        files.has(each) ||
        (each === testPath && needsTestFile(exercise, textOf(files.get(path)))),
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
