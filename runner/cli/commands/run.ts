import { safeLine } from "../../draw/safe-text.ts";
import { drawVerdict } from "../../draw/verdict.ts";
import { verifyInOrder } from "../../progress/verify.ts";
import { rememberStarters } from "../../workspace/starters/starters.ts";
import { EXIT, type ExitCode } from "../endings.ts";
import { exerciseNamed, openCourse } from "../open-course.ts";
import { printJson, printLines, stdoutPage } from "../output.ts";
import { printTestNotices } from "./test-notices.ts";

export async function runCommand(name: string | undefined, { json }: { json?: boolean }): Promise<ExitCode> {
  const open = await openCourse();
  const exercise = exerciseNamed(open, name);
  rememberStarters(open.course);
  let passes = false;
  for await (const verdict of verifyInOrder(open.course.root, [exercise], open.progress, {
    useCache: false,
  })) {
    passes = verdict.status !== "failing";
    const advice = passes ? [] : ["", `For a hint: npx learn hint ${safeLine(exercise.name)}`];
    if (json) printJson(verdict);
    else printLines([safeLine(exercise.path), ...drawVerdict(verdict, stdoutPage()), ...advice]);
  }
  printTestNotices(open.course, [exercise], json);
  return passes ? EXIT.success : EXIT.notPassing;
}
