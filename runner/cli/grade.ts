import { extname } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { LearnError, reasonOf } from "../base/errors.ts";
import { writeAtomically } from "../base/write-atomically.ts";
import { plural } from "../draw/safe-text.ts";
import type { Format } from "../grading/report/reports.ts";
import { EXIT, type ExitCode, exitWith } from "./endings.ts";
import { progressLine, stdoutPage, warn } from "./output.ts";

type Options = { format?: Format; json?: boolean; out?: string; jobs?: number };

const FORMATS: readonly Format[] = ["table", "csv", "json", "junit", "gradescope"];
const MOST_JOBS = 256;

function parseJobs(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_JOBS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_JOBS}.`);
}

const FORMAT_OF_EXTENSION: Record<string, Format> = { ".csv": "csv", ".json": "json", ".xml": "junit" };

function chosenFormat({ format, json, out = "" }: Options): Format {
  return json ? "json" : (format ?? FORMAT_OF_EXTENSION[extname(out).toLowerCase()] ?? "table");
}

function save(out: string, text: string): void {
  try {
    writeAtomically(out, text);
  } catch (error) {
    process.stdout.write(text);
    throw new LearnError(
      `The grades could not be written to "${out}": ${reasonOf(error)}.`,
      "They were printed instead: copy them from there.",
    );
  }
}

/** Succeeds whenever grading ran: a low score is a result, not a failure. */
async function grade(dirs: readonly string[], options: Options): Promise<ExitCode> {
  const { loadCourse } = await import("../course/load.ts");
  const { openSubmissions } = await import("../grading/collect/submissions.ts");
  const { gradeSubmissions } = await import("../grading/grade.ts");
  const { checkOutFile } = await import("../grading/report/out-file.ts");
  const { PLAIN_PAGE, report } = await import("../grading/report/reports.ts");
  const { out, jobs } = options;
  const format = chosenFormat(options);
  const course = loadCourse();
  const submissions = openSubmissions(dirs);
  if (format === "gradescope" && submissions.length > 1) {
    throw new LearnError(
      `Gradescope's results.json holds one submission, and ${submissions.length} were given.`,
      "Give one folder, or use --format csv for a class.",
    );
  }
  // Whoever grades the course's own folder may keep the result in it.
  const learners = submissions.filter(({ root }) => root !== course.root);
  if (out !== undefined) checkOutFile(out, learners);

  const grades = await gradeSubmissions(course, submissions, {
    lanes: jobs,
    onProgress: progressLine("Grading"),
    onWarning: warn,
  });
  if (out === undefined) process.stdout.write(report(format, course, grades, stdoutPage()));
  else {
    save(out, report(format, course, grades, PLAIN_PAGE));
    warn(`Wrote the grades of ${plural(grades.length, "submission")} to ${out}.`);
  }
  return EXIT.success;
}

export const gradeCommand: Command = new Command("grade")
  .description("score learners' copies against this course's tests")
  .argument("<DIR...>", "one folder for each learner")
  .addOption(new Option("--format <FORMAT>", "table, unless the extension of --out says").choices(FORMATS))
  .addOption(new Option("--json", "the same as --format json").conflicts("format"))
  .option("--out <FILE>", "write the grades to this file")
  .option("--jobs <N>", "how many checks run at once (default: one for each core)", parseJobs)
  .addHelpText(
    "after",
    "\nThis runs the learners' code with your rights, and is no sandbox.\ndocs/classroom.md shows how to run it in a container.",
  )
  .action(exitWith(grade));
