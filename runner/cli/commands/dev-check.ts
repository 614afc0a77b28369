import { type CourseReport, checkCourse } from "../../authoring/audit/check-course.ts";
import { drawCourseReport, drawMutant, placeOfFinding } from "../../authoring/audit/report.ts";
import type { Finding } from "../../authoring/finding.ts";
import { exercisesBeingWritten } from "../../authoring/saves.ts";
import { type Reporter, workersFor } from "../../authoring/workers.ts";
import { Checker } from "../../check/checker.ts";
import { findExercise } from "../../course/find-exercise.ts";
import { findCourseRoot, readCourse } from "../../course/load.ts";
import type { CourseReading } from "../../course/parse-info.ts";
import { themeFor } from "../../draw/theme.ts";
import { explain } from "../../explain/explain.ts";
import { Progress } from "../../progress/progress.ts";
import { EXIT, type ExitCode } from "../endings.ts";
import { exerciseNamed } from "../open-course.ts";
import { printJson, printLines, progressLine, stdoutPage, warn } from "../output.ts";

type Options = { mutate?: boolean; watch?: boolean; json?: boolean };

const REPORTER: Reporter = { say: warn, progress: progressLine };
const CLEAR_SCREEN = "\x1b[H\x1b[2J";

function nameOf(wanted: string, { course, problems }: CourseReading): string {
  // An entry that is broken cannot be looked up, and its problems are just what the author is asking for.
  if (course.exercises.length === 0 || problems.some(({ exercise }) => exercise === wanted)) return wanted;
  if (wanted !== "next") return findExercise(course, wanted).name;
  return exerciseNamed({ course, progress: new Progress(course.root, warn) }).name;
}

function findingAsJson(finding: Finding): object {
  const { exercise = null, file, line, survivor } = finding;
  const plain = { theme: themeFor({}, false), width: Number.POSITIVE_INFINITY };
  const diff = survivor && drawMutant(survivor, plain).join("\n");
  const message = `${placeOfFinding(finding)}: ${finding.message}${diff ? `\n${diff}` : ""}`;
  return { exercise, message, file, line, waiver: survivor?.waiver };
}

function print(report: CourseReport, { json }: Options): void {
  const { checked, problems, notes, mutants } = report;
  if (!json) {
    printLines(drawCourseReport(report, stdoutPage()));
    return;
  }
  printJson({
    problems: problems.map(findingAsJson),
    notes: notes.map(findingAsJson),
    checked,
    mutants: mutants && {
      killed: mutants.killed,
      survived: mutants.survived,
      waived: mutants.waived,
      killed_by: mutants.killedBy,
    },
  });
}

async function checkAtEachSave(root: string, pinned: string[] | undefined, options: Options): Promise<void> {
  const { mutate = false, json } = options;
  const workers = workersFor(root, REPORTER, new Checker(root, { explain, spares: 2 }));
  for await (const { reading, names } of exercisesBeingWritten(root, pinned)) {
    const report = await checkCourse(reading, { names, mutate, workers });
    if (!json && process.stdout.isTTY && process.env.TERM !== "dumb") process.stdout.write(CLEAR_SCREEN);
    print(report, options);
    if (!json)
      printLines([
        `Last checked at ${new Date().toLocaleTimeString()}. Save to check again; Ctrl-C stops.`,
        "",
      ]);
  }
}

export async function devCheckCommand(wanted: readonly string[], options: Options): Promise<ExitCode> {
  const root = findCourseRoot();
  const reading = readCourse(root);
  const names = wanted.length > 0 ? wanted.map((each) => nameOf(each, reading)) : undefined;
  if (options.watch) {
    await checkAtEachSave(root, names, options);
    return EXIT.success;
  }
  const { mutate = false } = options;
  const report = await checkCourse(reading, { names, mutate, workers: workersFor(root, REPORTER) });
  print(report, options);
  if (!report.isReadable) return EXIT.unusable;
  return report.problems.length > 0 ? EXIT.notPassing : EXIT.success;
}
