import { canAsk, confirm } from "../../base/ask.ts";
import { LearnError } from "../../base/errors.ts";
import type { Course, Exercise } from "../../course/course.ts";
import { safeLine } from "../../draw/safe-text.ts";
import {
  applyReset,
  describeReset,
  planReset,
  resetQuestion,
  undoReset,
} from "../../workspace/reset/reset.ts";
import { EXIT, type ExitCode } from "../endings.ts";
import { exerciseNamed, openCourse } from "../open-course.ts";
import { printLines } from "../output.ts";

type Options = { all?: boolean; tests?: boolean; undo?: boolean; yes?: boolean };

function undo(course: Course, exercise: Exercise | undefined): void {
  const { names, backup } = undoReset(course, exercise);
  printLines([
    `Your work on ${safeLine(names.join(", "))} is back.`,
    ...(backup ? [`What it replaced is in ${backup}.`] : []),
  ]);
}

async function reset(course: Course, exercise: Exercise | undefined, { tests, yes }: Options): Promise<void> {
  const plan = planReset(course, exercise ? [exercise] : course.exercises, { testsOnly: tests });
  if (plan.length === 0)
    return printLines(["There is nothing to reset: the files are as the course gave them."]);
  if (!yes) {
    if (!canAsk())
      throw new LearnError(
        "A reset replaces your work, and there is no terminal to ask in.",
        "Add --yes to go ahead. A backup is kept.",
      );
    if (!(await confirm(safeLine(resetQuestion(plan))))) return printLines(["Nothing was changed."]);
  }
  const backup = applyReset(course, plan);
  const restored = plan.flatMap(({ files }) => [...files.keys()].map((path) => `Restored ${path}`));
  printLines([...restored, ...describeReset(plan, backup)].map(safeLine));
}

export async function resetCommand(name: string | undefined, options: Options): Promise<ExitCode> {
  if (name === undefined ? !options.all && !options.undo : options.all) {
    throw new LearnError(
      "Say what to reset: one exercise, or --all.",
      '"npx learn reset next" resets the one that you are on.',
    );
  }
  const open = await openCourse();
  const exercise = name === undefined ? undefined : exerciseNamed(open, name);
  if (options.undo) undo(open.course, exercise);
  else await reset(open.course, exercise, options);
  return EXIT.success;
}
