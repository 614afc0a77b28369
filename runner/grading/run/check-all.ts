import { availableParallelism } from "node:os";
import type { Course, Exercise } from "../../course/course.ts";
import type { Answers } from "../collect/answers.ts";
import type { Blueprint } from "./blueprint.ts";
import { Lane } from "./lane.ts";
import type { Outcome } from "./lane-protocol.ts";

export type CheckAllOptions = {
  /** How many checks run at once. Default: one for each core. */
  readonly lanes?: number;
  readonly onProgress: (done: number, total: number) => void;
};

/** One learner's files, the exercises to check with them, and what came of each. */
export type Sheet = {
  readonly answers: Answers;
  readonly exercises: readonly Exercise[];
  readonly outcomes: Map<Exercise, Outcome>;
};

/** Learners whose files for an exercise are alike, as far as is known. The first is checked for them all. */
type Batch = { readonly exercise: Exercise; readonly sheets: readonly [Sheet, ...Sheet[]] };

/** Groups the sheets whose files at `paths` are the same. The first sheet is in the first batch. */
function batches(exercise: Exercise, sheets: readonly Sheet[], paths: readonly string[]): Batch[] {
  const byContent = new Map<string, [Sheet, ...Sheet[]]>();
  for (const sheet of sheets) {
    const files = paths.map((path) => sheet.answers.get(path)?.file);
    const content = JSON.stringify(files.map((file) => (file?.ok ? file.text : file)));
    const alike = byContent.get(content);
    if (alike) alike.push(sheet);
    else byContent.set(content, [sheet]);
  }
  return [...byContent.values()].map((alike) => ({ exercise, sheets: alike }));
}

/** Fills in every sheet's outcomes, and checks identical files once. */
export async function checkAll(
  course: Course,
  blueprint: Blueprint,
  sheets: readonly Sheet[],
  { lanes = availableParallelism(), onProgress }: CheckAllOptions,
): Promise<void> {
  const total = sheets.reduce((sum, { exercises }) => sum + exercises.length, 0);
  let done = 0;
  const exercisePaths = new Set(course.exercises.flatMap(({ paths }) => paths));
  // Exercise by exercise, because the compiler is fastest when only one file changes.
  const waiting = course.exercises.flatMap((exercise) =>
    batches(
      exercise,
      sheets.filter(({ exercises }) => exercises.includes(exercise)),
      exercise.paths,
    ),
  );

  const settle = async ({ exercise, sheets }: Batch, lane: Lane): Promise<void> => {
    const outcome = await lane.check(exercise, sheets[0].answers);
    // The same file can import another exercise, which these learners solved in different ways.
    // Or a helper, which the first of them may not have handed in.
    const helpers = sheets
      .flatMap(({ answers }) => [...answers.keys()])
      .filter((path) => !exercisePaths.has(path));
    const [same, ...different] = batches(exercise, sheets, [...new Set([...outcome.used, ...helpers])]);
    waiting.unshift(...different);
    for (const sheet of same?.sheets ?? []) sheet.outcomes.set(exercise, outcome);
    done += same?.sheets.length ?? 0;
    onProgress(done, total);
  };
  const work = async (lane: Lane): Promise<void> => {
    for (let batch = waiting.shift(); batch; batch = waiting.shift()) await settle(batch, lane);
    await lane.close();
  };

  // Each lane listens for the exit, to tidy up, and Node takes more than ten listeners for a leak.
  process.setMaxListeners(process.getMaxListeners() + lanes);
  onProgress(done, total);
  try {
    await Promise.all(
      Array.from({ length: Math.min(lanes, waiting.length) }, () => work(new Lane(course, blueprint))),
    );
  } finally {
    // After a failure, the other lanes must stop, and the bar must make way for the message.
    waiting.length = 0;
    if (done < total) onProgress(total, total);
  }
}
