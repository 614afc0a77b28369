import { join } from "node:path";
import { LearnError } from "../base/errors.ts";
import { folderHolding } from "../base/paths.ts";
import { realPath } from "../base/real-path.ts";
import { MAX_SOURCE_BYTES, readTextFile } from "../base/text-file.ts";
import { type Course, INFO_FILE } from "./course.ts";
import type { InfoProblem } from "./info-problems.ts";
import { type CourseReading, parseInfo, unusableCourse } from "./parse-info.ts";

// Room for the most exercises that a course may have, each with an inline hint.
const MAX_INFO_BYTES = 16 * MAX_SOURCE_BYTES;
const MOST_PROBLEMS_SHOWN = 10;

export function findCourseRoot(start: string = process.cwd()): string {
  const folder = folderHolding(INFO_FILE, start);
  if (folder !== undefined) return realPath(folder);
  throw new LearnError(
    `There is no ${INFO_FILE} in ${start} or any folder above it.`,
    "Change to your course's folder, and run the command there.",
  );
}

export function readCourse(root: string): CourseReading {
  const file = readTextFile(join(root, INFO_FILE), MAX_INFO_BYTES);
  return file.ok ? parseInfo(root, file.text) : unusableCourse(root, `The file ${file.reason}`, file.line);
}

export function describeInfoProblem({ line, exercise, message }: InfoProblem): string {
  return `${INFO_FILE}${line ? `:${line}` : ""}: ${exercise ? `(${exercise}) ` : ""}${message}`;
}

/** The course in `root`. Throws a LearnError unless all of its info.toml is usable. */
export function loadCourse(root: string = findCourseRoot()): Course {
  const { course, problems } = readCourse(root);
  if (problems.length === 0) return course;
  const lines = problems.slice(0, MOST_PROBLEMS_SHOWN).map(describeInfoProblem);
  if (problems.length > lines.length) lines.push(`...and ${problems.length - lines.length} more.`);
  throw new LearnError(lines.join("\n"), `Fix ${INFO_FILE} and save it.`);
}
