import { setTimeout as sleep } from "node:timers/promises";
import { median } from "../runner/base/median.ts";
import type { Exercise } from "../runner/course/course.ts";
import { LEARN, timeBaseline, timeNode, Watch } from "./commands.ts";
import { exerciseCalled, lengthen, pauseAt, solve, solvedCourse } from "./courses.ts";
import { ms, percentile, repeat, report } from "./stats.ts";

const SAVES = 40;
const APART_MS = 1000;

/** A line of code that puts `token` on the screen, and so shows which save a verdict is for. */
export type Edit = (token: string) => string;
export const PRINTS: Edit = (token) => `console.error("${token}");`;
const MISTYPES: Edit = (token) => `${token};`;

/** Watch, showing its first verdict on `exercise`, with every other exercise done. */
export async function watchAt(root: string, exercise: Exercise): Promise<Watch> {
  timeNode(root, [LEARN, "verify"]);
  pauseAt(root, exercise);
  const watch = new Watch(root);
  await watch.shows(`${exercise.name} passes`);
  return watch;
}

export async function timeSave(watch: Watch, root: string, exercise: Exercise, edit: Edit): Promise<number> {
  const token = `save_${process.hrtime.bigint()}`;
  const shown = watch.shows(token);
  const start = performance.now();
  pauseAt(root, exercise, edit(token));
  return (await shown) - start;
}

async function timeSaves(root: string, exercise: Exercise, edit: Edit): Promise<number[]> {
  const watch = await watchAt(root, exercise);
  let last = 0;
  const samples = await repeat(SAVES, async () => {
    await sleep(APART_MS - last);
    last = await timeSave(watch, root, exercise, edit);
    return last;
  });
  await watch.quit();
  solve(root, exercise);
  return samples;
}

function spread(samples: readonly number[]): string {
  return `median ${ms(median(samples))}, p95 ${ms(percentile(samples, 0.95))}`;
}

export async function benchSaves(exercise: Exercise): Promise<void> {
  const root = solvedCourse();
  // Just before and just after, because a shared machine's speed drifts.
  const before = await repeat(7, () => timeBaseline(root, exercise));
  const tests = await timeSaves(root, exercise, PRINTS);
  const baseline = median([...before, ...(await repeat(7, () => timeBaseline(root, exercise)))]);
  report("baseline: `vitest run`, then `tsc`", ms(baseline));
  report(
    "save to verdict, `test` mode",
    `${spread(tests)}; ${(baseline / median(tests)).toFixed(1)} times the baseline's speed`,
  );
  report("save to type error", spread(await timeSaves(root, exercise, MISTYPES)));
  report("save to verdict, `run` mode", spread(await timeSaves(root, exerciseCalled("errors5"), PRINTS)));
}

export async function benchLongCourse(exercise: Exercise): Promise<void> {
  const root = solvedCourse();
  const short = median(await timeSaves(root, exercise, PRINTS));
  lengthen(root, 10);
  const long = median(await timeSaves(root, exercise, PRINTS));
  report(
    "save to verdict, 60 and 600 exercises",
    `median ${ms(short)} and ${ms(long)} (${((long / short - 1) * 100).toFixed(0)}% more)`,
  );
}
