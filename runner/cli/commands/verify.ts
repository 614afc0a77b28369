import type { Verdict } from "../../check/verdict.ts";
import { spaced } from "../../draw/layout.ts";
import { progressBar } from "../../draw/progress-bar.ts";
import { safeLine } from "../../draw/safe-text.ts";
import { drawVerdict } from "../../draw/verdict.ts";
import { drawStanding } from "../../progress/standing-mark.ts";
import { verifyInOrder } from "../../progress/verify.ts";
import { rememberStarters } from "../../workspace/starters/starters.ts";
import { EXIT, type ExitCode } from "../endings.ts";
import { openCourse } from "../open-course.ts";
import { printJson, printLines, stdoutPage } from "../output.ts";
import { printTestNotices } from "./test-notices.ts";

type Options = { all?: boolean; cache: boolean; json?: boolean };

export async function verifyCommand({ all, cache, json }: Options): Promise<ExitCode> {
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
  printTestNotices(course, course.exercises.slice(0, verdicts.length), json);
  return first ? EXIT.notPassing : EXIT.success;
}
