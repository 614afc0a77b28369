import { Command } from "commander";
import type { Verdict } from "../check/verdict.ts";
import { progressBar } from "../draw/progress-bar.ts";
import { safeLine } from "../draw/safe-text.ts";
import { EXIT, type ExitCode, exitWith } from "./endings.ts";
import { openCourse } from "./open-course.ts";
import { printJson, printLines, stdoutPage } from "./output.ts";
import { printTestNotices } from "./test-notices.ts";

type Options = { only?: string; all?: boolean; cache: boolean; json?: boolean };

async function verify({ only, all, cache, json }: Options): Promise<ExitCode> {
  const { spaced } = await import("../draw/layout.ts");
  const { drawLeftOut, drawVerdict } = await import("../draw/verdict.ts");
  const { drawStanding } = await import("../progress/standing-mark.ts");
  const { verifyInOrder } = await import("../progress/verify.ts");
  const { rememberStarters } = await import("../workspace/starters/starters.ts");
  const { selectExercises } = await import("../course/selection.ts");
  const { course: whole, progress } = await openCourse();
  const course = selectExercises(whole, only);
  rememberStarters(whole);
  const page = stdoutPage();
  const verdicts: Verdict[] = [];
  for await (const verdict of verifyInOrder(course.root, course.exercises, progress, { useCache: cache })) {
    verdicts.push(verdict);
    if (!json)
      printLines([
        `${drawStanding(verdict.status, page.theme)}  ${safeLine(verdict.name)}`,
        ...drawLeftOut(verdict, page),
      ]);
    if (verdict.status !== "done" && !all) break;
  }

  const unfinished = verdicts.filter(({ status }) => status !== "done");
  const [first] = unfinished;
  if (json) printJson({ exercises: verdicts });
  else {
    const bar = `${progressBar(verdicts.length - unfinished.length, course.exercises.length, 20, page.theme)} done`;
    printLines(["", ...spaced([first ? [safeLine(first.path), ...drawVerdict(first, page)] : [], [bar]])]);
  }
  await printTestNotices(course, course.exercises.slice(0, verdicts.length), json);
  return first ? EXIT.notPassing : EXIT.success;
}

export const verifyCommand: Command = new Command("verify")
  .description("check in order, up to the first that is not done")
  .option("--only <LIST>", "only these exercises, chapters and ranges, with commas")
  .option("--all", "go on to the end")
  .option("--no-cache", "check again what has passed and not changed")
  .option("--json", "print the verdicts as JSON")
  .action(exitWith(verify));
