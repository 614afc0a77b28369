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

/** The names in "## Title (a, b)", or in a line "_For a and b._" under the heading. */
function namesAt(lesson: Lesson, index: number): string[] {
  const [heading, next] = lesson.slice(index, index + 3).filter(({ type }) => type !== "space");
  if (lesson[index]?.type !== "heading") return [];
  const lists = [
    /\(([^()]*)\)\s*$/.exec(heading?.raw ?? ""),
    /^[_*]For (.*)\.[_*]\s*$/s.exec(next?.raw ?? ""),
  ];
  return lists.flatMap((list) => list?.[1]?.replaceAll("\\", "").match(/[\w-]+/g) ?? []);
}

/** The index of the heading of the first section that is for this exercise, or else 0. */
export function sectionFor(lesson: Lesson, { name }: Exercise): number {
  return Math.max(
    0,
    lesson.findIndex((_, index) => namesAt(lesson, index).includes(name)),
  );
}

/** Whether this is the first exercise that the lesson is for, and so the one to read it from the top. */
export function opensChapter({ exercises }: Course, { name, lessonPath }: Exercise): boolean {
  return exercises.find((each) => each.lessonPath === lessonPath)?.name === name;
}
