import { Command } from "commander";
import type { CourseReport } from "../authoring/audit/check-course.ts";
import type { Reporter } from "../authoring/workers.ts";
import type { CourseReading } from "../course/parse-info.ts";
import { EXIT, type ExitCode, exitWith } from "./endings.ts";
import { exerciseNamed } from "./open-course.ts";
import { printJson, printLines, progressLine, stdoutPage, warn } from "./output.ts";

type Options = { mutate?: boolean; watch?: boolean; json?: boolean };

const REPORTER: Reporter = { say: warn, progress: progressLine };
const CLEAR_SCREEN = "\x1b[H\x1b[2J";

async function nameOf(wanted: string, { course, problems }: CourseReading): Promise<string> {
  const { findExercise } = await import("../course/find-exercise.ts");
  const { Progress } = await import("../progress/progress.ts");
  // An entry that is broken cannot be looked up, and its problems are just what the author is asking for.
  if (course.exercises.length === 0 || problems.some(({ exercise }) => exercise === wanted)) return wanted;
  if (wanted !== "next") return findExercise(course, wanted).name;
  return exerciseNamed({ course, progress: new Progress(course.root, warn) }).name;
}

async function print(report: CourseReport, { json }: Options): Promise<void> {
  const { reportAsJson } = await import("../authoring/audit/report-json.ts");
  const { drawCourseReport } = await import("../authoring/audit/report.ts");
  if (json) printJson(reportAsJson(report));
  else printLines(drawCourseReport(report, stdoutPage()));
}

async function checkAtEachSave(root: string, pinned: string[] | undefined, options: Options): Promise<void> {
  const { checkCourse } = await import("../authoring/audit/check-course.ts");
  const { exercisesBeingWritten } = await import("../authoring/being-written.ts");
  const { workersFor } = await import("../authoring/workers.ts");
  const { Checker } = await import("../check/checker.ts");
  const { explain } = await import("../explain/explain.ts");
  const { mutate = false, json } = options;
  const workers = workersFor(root, REPORTER, new Checker(root, { explain, spares: 2 }));
  for await (const { reading, names } of exercisesBeingWritten(root, pinned)) {
    const report = await checkCourse(reading, { names, mutate, workers });
    if (!json && process.stdout.isTTY && process.env.TERM !== "dumb") process.stdout.write(CLEAR_SCREEN);
    await print(report, options);
    if (!json)
      printLines([
        `Last checked at ${new Date().toLocaleTimeString()}. Save to check again; Ctrl-C stops.`,
        "",
      ]);
  }
}

async function devCheck(wanted: readonly string[], options: Options): Promise<ExitCode> {
  const { checkCourse } = await import("../authoring/audit/check-course.ts");
  const { workersFor } = await import("../authoring/workers.ts");
  const { findCourseRoot, readCourse } = await import("../course/load.ts");
  const root = findCourseRoot();
  const reading = readCourse(root);
  const names =
    wanted.length > 0 ? await Promise.all(wanted.map((each) => nameOf(each, reading))) : undefined;
  if (options.watch) {
    await checkAtEachSave(root, names, options);
    return EXIT.success;
  }
  const { mutate = false } = options;
  const report = await checkCourse(reading, { names, mutate, workers: workersFor(root, REPORTER) });
  await print(report, options);
  if (!report.isReadable) return EXIT.unusable;
  return report.problems.length > 0 ? EXIT.notPassing : EXIT.success;
}

export const devCheckCommand: Command = new Command("check")
  .argument("[NAME...]")
  .description("prove the course sound, or only these exercises")
  .option("--mutate", "also look for wrong answers that the tests would accept")
  .option("--watch", "check the exercise being written at each save")
  .option("--json", "print the problems as JSON")
  .action(exitWith(devCheck));
