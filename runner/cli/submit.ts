import { join, resolve } from "node:path";
import { Command } from "commander";
import { LearnError, reasonOf } from "../base/errors.ts";
import { plural } from "../base/plural.ts";
import { writeAtomically } from "../base/write-atomically.ts";
import { safeLine } from "../draw/safe-text.ts";
import { EXIT, type ExitCode, exitWith } from "./endings.ts";
import { openCourse } from "./open-course.ts";
import { printLines, progressLine } from "./output.ts";

type Options = { only?: string; out?: string };

function save(path: string, zip: () => Buffer): void {
  try {
    writeAtomically(path, zip());
  } catch (error) {
    throw new LearnError(
      `${path} could not be written: ${reasonOf(error)}.`,
      "Fix that, or give --out another file.",
    );
  }
}

/** Succeeds once the zip is written: unfinished work can be handed in too. */
async function submit({ only, out }: Options): Promise<ExitCode> {
  const { selectExercises } = await import("../course/selection.ts");
  const { packAnswers } = await import("../grading/submit.ts");
  const { verifyInOrder } = await import("../progress/verify.ts");
  const { course, progress } = await openCourse();
  const { exercises } = selectExercises(course, only);
  const path = resolve(out ?? join(course.root, "submission.zip"));
  // Any other name could be one of the learner's own files.
  if (!/\.zip$/i.test(path))
    throw new LearnError(`--out needs a name that ends in .zip.`, "Try: --out answers.zip");

  const advance = progressLine("Checking");
  const failing: string[] = [];
  let [done, hasLeftOut] = [0, false];
  for await (const { name, status, left_out } of verifyInOrder(course.root, exercises, progress, {
    useCache: true,
  })) {
    if (status === "failing") failing.push(name);
    hasLeftOut ||= Boolean(left_out?.length);
    advance(++done, exercises.length);
  }
  save(path, () => packAnswers(course, exercises));
  const result =
    failing.length === 0
      ? [exercises.length === 1 ? "Your answer passes." : `All ${exercises.length} answers pass.`]
      : [
          `${failing.length} of ${plural(exercises.length, "answer")} ${failing.length === 1 ? "does" : "do"} not pass: ${failing.join(", ")}`,
          `To see why, run: npx learn run ${failing[0]}`,
        ];
  const more = hasLeftOut
    ? ["Your instructor runs some more checks, which this copy of the course cannot run."]
    : [];
  printLines(
    [
      ...result,
      ...more,
      "",
      "Nothing was sent. Upload this file where your instructor asks for it:",
      `  ${path}`,
    ].map(safeLine),
  );
  return EXIT.success;
}

export const submitCommand: Command = new Command("submit")
  .description("put your answers in one zip, to hand in")
  .option("--only <LIST>", "only these exercises, chapters and ranges")
  .option("--out <FILE>", "the zip to write (default: submission.zip)")
  .action(exitWith(submit));
