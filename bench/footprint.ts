import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { median } from "../runner/base/median.ts";
import type { Exercise } from "../runner/course/course.ts";
import { exerciseCalled, solve, solvedCourse } from "./courses.ts";
import { PRINTS, timeSave, watchAt } from "./saves.ts";
import { ms, repeat, report } from "./stats.ts";

const IDLE_SECONDS = 30;
const CLOCK_TICKS_PER_SECOND = 100;

function family(pid: number): number[] {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ").filter(Boolean);
  return [pid, ...children.flatMap((child) => family(Number(child)))];
}

function total(pid: number, measure: (pid: number) => number): number {
  return family(pid).reduce((sum, each) => sum + measure(each), 0);
}

/** Resident memory, which counts pages that processes share once for each of them. */
function megabytes(pid: number): number {
  return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;
}

/** The same, with each shared page divided among the processes that share it. */
function ownMegabytes(pid: number): number {
  return Number(/Pss:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/smaps_rollup`, "utf8"))?.[1]) / 1024;
}

function cpuSeconds(pid: number): number {
  const [user, system] =
    readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1]?.split(" ").slice(11, 13) ?? [];
  return (Number(user) + Number(system)) / CLOCK_TICKS_PER_SECOND;
}

async function settledMemory(pid: number): Promise<number> {
  // Long enough for the next spare process to be up, and counted.
  await sleep(1000);
  return Math.round(total(pid, megabytes));
}

export async function benchFootprint(exercise: Exercise): Promise<void> {
  if (process.platform !== "linux") return report("memory and idle load", "measured on Linux only");
  const root = solvedCourse();
  const watch = await watchAt(root, exercise);
  const sizes = [await settledMemory(watch.pid)];
  const times: number[] = [];
  // Often, because it rises until the test process is replaced, and then falls.
  for (let block = 0; block < 40; block++) {
    times.push(...(await repeat(25, () => timeSave(watch, root, exercise, PRINTS))));
    sizes.push(await settledMemory(watch.pid));
  }
  const peaks = [1, 11, 21, 31].map((from) => Math.max(...sizes.slice(from, from + 10)));
  report(
    "memory at the start, and the most in each quarter of 1,000 saves",
    `${sizes[0]}; ${peaks.join(", ")} MB`,
  );
  report("save to verdict, with no pause between saves", `median ${ms(median(times))}`);
  const before = total(watch.pid, cpuSeconds);
  await sleep(IDLE_SECONDS * 1000);
  report("idle", `${(((total(watch.pid, cpuSeconds) - before) / IDLE_SECONDS) * 100).toFixed(2)}% of a core`);
  await watch.quit();

  solve(root, exercise);
  const withTests = exerciseCalled("errors5");
  const program = await watchAt(root, withTests);
  const first = await settledMemory(program.pid);
  await repeat(250, () => timeSave(program, root, withTests, PRINTS));
  const last = await settledMemory(program.pid);
  report(
    "memory in `run` mode, after 0 and 250 saves",
    `${first} and ${last} MB; ${total(program.pid, ownMegabytes).toFixed(0)} MB with shared pages counted once`,
  );
  await program.quit();
}
