// The checks that try this machine's tools for real.

import { mkdirSync, watch, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { tidyAway } from "../../base/disk.ts";
import { errorCode, reasonOf } from "../../base/errors.ts";
import { type Course, toExercise } from "../../course/course.ts";
import { explain } from "../../explain/explain.ts";
import { STATE_FOLDER } from "../../progress/file.ts";
import { runTool, scratchFolder } from "../tools.ts";
import { type Finding, ok, problem, REINSTALL, warning } from "./doctor.ts";

const EVENT_WAIT_MS = 2000;

export function checkTools(): Finding[] {
  const tool = (name: string, need: string, fix: string): Finding => {
    const result = runTool(name, ["--version"], { cwd: process.cwd() });
    return result.ok
      ? ok(`${name} ${/\d[\d.]*\d/.exec(String(result.output))?.[0]}`)
      : warning(`${result.reason} It is needed ${need}.`, fix);
  };
  return [
    ok(`Node ${process.versions.node} on ${process.platform} ${process.arch}`),
    tool("npm", "to install and update", "Install Node from nodejs.org: npm comes with it."),
    tool("git", "only to fetch a course from a git URL", "Get it from git-scm.com."),
  ];
}

const SAMPLE = "export const answer: number = 42;\n";
const SAMPLE_TEST = `import { expect, test } from "vitest";
import { answer } from "./sample.ts";
test("runs", () => expect(answer).toBe(42));
`;

/** Gives the real checker a right answer in each mode, and then an empty file under the course's settings. */
export async function checkEngine(course: Course | undefined): Promise<Finding[]> {
  // Loaded here, so that a compiler built for another system is a finding and not a crash.
  const { Checker } = await import("../../check/checker.ts");
  const tryOut = async (
    root: string,
    path: string,
    modes: readonly ("test" | "run" | "types")[],
  ): Promise<string | undefined> => {
    const checker = new Checker(root, { explain });
    try {
      for (const mode of modes) {
        const exercise = toExercise({ name: "sample", path, mode, timeout_ms: 60_000 });
        const [first] = (await checker.check(exercise, { source: SAMPLE })).verdict.problems;
        if (first) return [first.file, first.message].filter(Boolean).join(": ");
      }
      return undefined;
    } finally {
      await checker.close();
    }
  };
  const scratch = scratchFolder();
  writeFileSync(join(scratch, "sample.ts"), SAMPLE);
  writeFileSync(join(scratch, "sample.test.ts"), SAMPLE_TEST);
  const broken = await tryOut(scratch, "sample.ts", ["test", "run"]);
  if (broken) return [problem(`A right answer does not pass here: ${broken}`, REINSTALL)];

  const folder = posix.dirname(course?.exercises[0]?.path ?? ".");
  const unusable = course && (await tryOut(course.root, posix.join(folder, "learn-doctor.ts"), ["types"]));
  if (!unusable) return [ok("The compiler, Vitest and ts-node work.")];
  return [
    problem(
      `The course's compiler settings do not work: ${unusable}`,
      'Fix tsconfig.json, or delete it and run "npx learn update".',
    ),
  ];
}

export async function checkFileEvents(root: string): Promise<Finding[]> {
  const folder = join(root, STATE_FOLDER, `events-${process.pid}`);
  try {
    mkdirSync(folder, { recursive: true });
  } catch {
    // The check of progress has said why.
    return [];
  }
  const slower = "so watch looks for saves on a timer";
  const stop = new AbortController();
  try {
    const arrived = new Promise<boolean>((resolve, reject) => {
      watch(folder, { signal: stop.signal }, () => resolve(true)).on("error", reject);
      writeFileSync(join(folder, "probe"), "");
    });
    if (await Promise.race([arrived, sleep(EVENT_WAIT_MS, false)])) return [ok("File events arrive.")];
    return [
      warning(
        `File events do not arrive in this folder, ${slower}.`,
        "For quicker checks, keep the course on a local disk (in WSL, under ~).",
      ),
    ];
  } catch (error) {
    const ranOut = errorCode(error) === "ENOSPC" || errorCode(error) === "EMFILE";
    const reason = ranOut ? "the system has run out of watchers" : reasonOf(error);
    return [
      warning(
        `Files cannot be watched (${reason}), ${slower}.`,
        "Close other editors, or on Linux raise the fs.inotify limits with sysctl.",
      ),
    ];
  } finally {
    stop.abort();
    tidyAway(folder);
  }
}
