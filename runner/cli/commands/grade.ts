import { extname } from "node:path";
import { LearnError, reasonOf } from "../../base/errors.ts";
import { writeAtomically } from "../../base/write-atomically.ts";
import { loadCourse } from "../../course/load.ts";
import { plural } from "../../draw/safe-text.ts";
import { openSubmissions } from "../../grading/collect/submissions.ts";
import { gradeSubmissions } from "../../grading/grade.ts";
import { checkOutFile } from "../../grading/report/out-file.ts";
import { type Format, PLAIN_PAGE, report } from "../../grading/report/reports.ts";
import { EXIT, type ExitCode } from "../endings.ts";
import { progressLine, stdoutPage, warn } from "../output.ts";

type Options = { format?: Format; json?: boolean; out?: string; jobs?: number };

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
export async function gradeCommand(dirs: readonly string[], options: Options): Promise<ExitCode> {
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
