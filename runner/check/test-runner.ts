import { setImmediate as nextTurn } from "node:timers/promises";
import { bundledEntry } from "../base/package.ts";
import {
  bestPlace,
  courseFrames,
  crashProblem,
  type Job,
  type Place,
  stoppedProblem,
} from "./process-problems.ts";
import { Spares } from "./spares.ts";
import { testProblems } from "./test-report.ts";
import type { Execution } from "./verdict.ts";
import { KeptVitest } from "./vitest.ts";

// What Vitest gives a worker that it starts itself.
const NODE_FLAGS = [
  "--experimental-import-meta-resolve",
  "--conditions",
  "node",
  "--conditions",
  "development",
];
const VITEST_ENV = { TEST: "true", VITEST: "true", NODE_ENV: "test", VITEST_MODE: "RUN" };

/** `test` mode: a kept Vitest runs the exercise's tests in a fresh process. */
export class TestRunner {
  readonly #root: string;
  readonly #spares: Spares;
  #vitest: KeptVitest | undefined;

  constructor(root: string, env: NodeJS.ProcessEnv) {
    this.#root = root;
    const entry = bundledEntry("test-process");
    this.#spares = new Spares({ entry, nodeFlags: NODE_FLAGS, cwd: root, env: { ...env, ...VITEST_ENV } });
  }

  warm(spares: number): KeptVitest {
    this.#spares.fill(spares);
    this.#vitest ??= new KeptVitest(this.#root);
    return this.#vitest;
  }

  async run({ exercise, sources, signal }: Job): Promise<Execution> {
    const vitest = this.warm(1);
    await vitest.ready();
    const run = await this.#spares.take(signal);
    run.enforceLimits(exercise.timeoutMs, signal);
    const report = await vitest.run(exercise.testPath, sources, run).finally(run.kill);
    // A worker that finished wrote its output first, so one turn reads it. Waiting for its death takes longer.
    await (report.finished ? nextTurn() : run.ended);

    const locate = (stack: unknown): Place =>
      bestPlace(exercise, courseFrames(this.#root, sources, String(stack)));
    const problems = report.finished
      ? testProblems(report, exercise, locate)
      : [stoppedProblem(run, exercise, locate) ?? crashProblem(run, exercise)];

    const count = (state: string): number => report.tests.filter((test) => test.state === state).length;
    return { problems, tests: { passed: count("passed"), failed: count("failed") }, output: run.output };
  }

  /** Gives back the spares' memory. It can be warmed again. */
  rest(): void {
    this.#spares.clear();
  }

  async close(): Promise<void> {
    this.rest();
    await this.#vitest?.close();
  }
}
