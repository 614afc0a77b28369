import { canAsk, confirm } from "../../base/ask.ts";
import { LearnError } from "../../base/errors.ts";
import type { Exercise } from "../../course/course.ts";
import { loadComparison } from "../../course/solution.ts";
import { drawSolution } from "../../draw/diff.ts";
import { safeLine } from "../../draw/safe-text.ts";
import { verifyInOrder } from "../../progress/verify.ts";
import { EXIT, type ExitCode } from "../endings.ts";
import { exerciseNamed, type OpenCourse, openCourse } from "../open-course.ts";
import { printLines, stdoutPage } from "../output.ts";

async function passes({ course, progress }: OpenCourse, exercise: Exercise): Promise<boolean> {
  for await (const { status } of verifyInOrder(course.root, [exercise], progress, { useCache: true })) {
    if (status === "failing") return false;
  }
  return true;
}

export async function solutionCommand(
  name: string | undefined,
  { yes }: { yes?: boolean },
): Promise<ExitCode> {
  const open = await openCourse();
  const exercise = exerciseNamed(open, name);
  const comparison = loadComparison(open.course, exercise);
  if (!yes && !(await passes(open, exercise))) {
    const unsolved = `You have not solved ${safeLine(exercise.name)} yet.`;
    if (!canAsk()) throw new LearnError(unsolved, "Add --yes to see the solution anyway.");
    if (!(await confirm(`${unsolved} See the solution anyway?`))) return EXIT.success;
  }
  printLines([safeLine(exercise.solutionPath), ...drawSolution(comparison, stdoutPage())]);
  return EXIT.success;
}
