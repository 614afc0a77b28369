import { Command } from "commander";
import type { Verdict } from "../check/verdict.ts";
import { progressBar } from "../draw/progress-bar.ts";
import { safeLine } from "../draw/safe-text.ts";
import { EXIT, type ExitCode, exitWith } from "./endings.ts";
import { openCourse } from "./open-course.ts";
import { printJson, printLines, stdoutPage } from "./output.ts";
import { printTestNotices } from "./test-notices.ts";

type Options = { all?: boolean; cache: boolean; json?: boolean };

async function verify({ all, cache, json }: Options): Promise<ExitCode> {
  const { spaced } = await import("../draw/layout.ts");
  const { drawVerdict } = await import("../draw/verdict.ts");
  const { drawStanding } = await import("../progress/standing-mark.ts");
  const { verifyInOrder } = await import("../progress/verify.ts");
  const { rememberStarters } = await import("../workspace/starters/starters.ts");
  const { course, progress } = await openCourse();
  rememberStarters(course);
  const page = stdoutPage();
  const verdicts: Verdict[] = [];
  for await (const verdict of verifyInOrder(course.root, course.exercises, progress, { useCache: cache })) {
    verdicts.push(verdict);
    if (!json) printLines([`${drawStanding(verdict.status, page.theme)}  ${safeLine(verdict.name)}`]);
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
  .option("--all", "go on to the end")
  .option("--no-cache", "check again what has passed and not changed")
  .option("--json", "print the verdicts as JSON")
  .action(exitWith(verify));
