import { join } from "node:path";
import type { Token } from "marked";
import { LearnError } from "../base/errors.ts";
import { readTextFile } from "../base/text-file.ts";
import type { Course, Exercise } from "./course.ts";

export type Lesson = readonly Token[];

/** The README of the exercise's chapter. */
export async function loadLesson({ root }: Course, { name, lessonPath }: Exercise): Promise<Lesson> {
  const file = readTextFile(join(root, lessonPath));
  if (!file.ok) {
    throw new LearnError(
      `There is no lesson to show: ${lessonPath} ${file.reason}`,
      `The comment at the top of ${name} says what to do.`,
    );
  }
  return (await import("marked")).lexer(file.text);
}
