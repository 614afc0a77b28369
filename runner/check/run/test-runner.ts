import { setImmediate as nextTurn } from "node:timers/promises";
import { bundledEntry } from "../../base/package.ts";
import type { Execution } from "../verdict.ts";
import type { LearnerProcess } from "./learner-process.ts";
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
  #isRunning = false;
  #rehearsal: { readonly spare: LearnerProcess; readonly over: Promise<void> } | undefined;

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

  /** Uses idle time to warm the next spare further. A check that comes first goes ahead without this. */
  async rehearse(): Promise<void> {
    const [spare, vitest] = [this.#spares.next, this.#vitest];
    if (!spare || !vitest) return;
    await Promise.allSettled([spare.ready, vitest.ready(), this.#rehearsal?.over]);
    if (this.#isRunning || spare !== this.#spares.next || spare === this.#rehearsal?.spare) return;
    const discard = async (): Promise<void> => {
      spare.kill();
      await spare.ended;
    };
    const over = vitest.rehearse(spare).then(({ finished }) => (finished ? undefined : discard()), discard);
    this.#rehearsal = { spare, over };
  }

  /** Whether a run would start at once, and could be called off at once. */
  get isRehearsed(): boolean {
    return this.#rehearsal !== undefined && this.#rehearsal.spare === this.#spares.next;
  }

  run(job: Job): Promise<Execution> {
    this.#isRunning = true;
    return this.#run(job).finally(() => {
      this.#isRunning = false;
    });
  }

  async #run({ exercise, sources, signal }: Job): Promise<Execution> {
    const vitest = this.warm(1);
    await Promise.all([vitest.ready(), this.#rehearsal?.over]);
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
