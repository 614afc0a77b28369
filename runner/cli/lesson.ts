import { Command } from "commander";
import { EXIT, type ExitCode, exitWith } from "./endings.ts";
import { exerciseNamed, openCourse } from "./open-course.ts";
import { printLines, stdoutPage } from "./output.ts";

async function lesson(name: string | undefined): Promise<ExitCode> {
  const { loadLesson } = await import("../course/lesson.ts");
  const { drawLesson } = await import("../draw/lesson.ts");
  const { namesOfChapter } = await import("../course/selection.ts");
  const open = await openCourse();
  const { exercises } = open.course;
  const exercise =
    exercises.find((each) => each.name === name) ??
    exercises.find(
      ({ chapter }) => chapter.split("_")[0] === name || namesOfChapter(chapter).includes(name ?? ""),
    ) ??
    exerciseNamed(open, name);
  printLines(drawLesson(await loadLesson(open.course, exercise), stdoutPage()));
  return EXIT.success;
}

export const lessonCommand: Command = new Command("lesson")
  .argument("[NAME]")
  .description("show the lesson of an exercise, or of a chapter")
  .action(exitWith(lesson));
