import { type Command, InvalidArgumentError, Option } from "commander";
import type { Format } from "../grading/report/reports.ts";
import type { Run } from "./program.ts";

const FORMATS: readonly Format[] = ["table", "csv", "json", "junit", "gradescope"];
const MOST_JOBS = 256;

function parseJobs(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_JOBS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_JOBS}.`);
}

export function addGradeCommand(program: Command, run: Run): void {
  program
    .command("grade")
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
    .action(run(async (dirs, options) => (await import("./commands/grade.ts")).gradeCommand(dirs, options)));
}
