import { setImmediate as nextTurn } from "node:timers/promises";
import { awakeTimer } from "../../base/awake-timer.ts";
import { bundledEntry } from "../../base/package.ts";
import type { Problem } from "../verdict.ts";
import { modulesToRun } from "./generated/modules.ts";
import { withLastCall } from "./generated/problems.ts";
import type { LearnerProcess } from "./learner-process.ts";
import { refuseSpoiltRun, wasKilledFromOutside } from "./machine-fault.ts";
import type { Job } from "./process-problems.ts";
import { isSelfContained } from "./reuse/self-contained.ts";
import { runnable } from "./runnable.ts";
import { Spares } from "./spares.ts";
import { type Tested, type TestRun, testedIn } from "./tested.ts";
import type { Transpiler } from "./transpiler.ts";
import { KeptVitest } from "./vitest.ts";

// What Vitest gives a worker that it starts itself. A flag for V8 would slow each start: it voids Node's own code cache.
const NODE_FLAGS = [
  "--experimental-import-meta-resolve",
  "--conditions",
  "node",
  "--conditions",
  "development",
];
const VITEST_ENV = { TEST: "true", VITEST: "true", NODE_ENV: "test", VITEST_MODE: "RUN" };

/** The learner has waited for the whole time limit already, so the search for the endless call gets less. */
const TRACE_MS = 2000;
const REHEARSAL_LIMIT_MS = 20_000;

/** `test` mode: a kept Vitest runs the exercise's tests in a process that is new, or as good as new. */
export class TestRunner {
  readonly #root: string;
  readonly #spares: Spares;
  readonly #transpiler: Transpiler;
  #vitest: KeptVitest | undefined;
  #isRunning = false;
  /** The spare that has run learner's code before. */
  #used: LearnerProcess | undefined;
  #rehearsal: { readonly spare: LearnerProcess; readonly over: Promise<void> } | undefined;

  constructor(root: string, env: NodeJS.ProcessEnv, transpiler: Transpiler) {
    this.#transpiler = transpiler;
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
    if (!spare || !vitest || spare === this.#used) return;
    await Promise.allSettled([spare.ready, vitest.ready(), this.#rehearsal?.over]);
    if (this.#isRunning || spare !== this.#spares.next || spare === this.#rehearsal?.spare) return;
    const discard = async (): Promise<void> => {
      spare.kill();
      await spare.ended;
    };
    const stopWaiting = awakeTimer(REHEARSAL_LIMIT_MS, spare.kill);
    // So that the inventory is taken now, and not while the learner waits.
    spare.prepareForReuse();
    const over = vitest
      .rehearse(spare)
      .then(({ finished }) => (finished ? undefined : discard()), discard)
      .finally(stopWaiting);
    this.#rehearsal = { spare, over };
  }

  /** Whether a run would start at once, and could be called off at once. */
  get isRehearsed(): boolean {
    const { next } = this.#spares;
    return next !== undefined && (next === this.#rehearsal?.spare || next === this.#used);
  }

  run(job: Job): Promise<Tested> {
    this.#isRunning = true;
    return this.#run(job).finally(() => {
      this.#isRunning = false;
    });
  }

  async #run(job: Job): Promise<Tested> {
    const attempt = (): Promise<TestRun> => this.#runTests(job, job.exercise.timeoutMs, { trace: false });
    const first = await attempt();
    const last = !first.report.finished && wasKilledFromOutside(first.run) ? await attempt() : first;
    const tested = testedIn(last, job, this.#root);
    const [stopped] = tested.problems;
    const wasGenerating = !last.report.finished && last.run.reports.some(({ type }) => type === "generating");
    return stopped && wasGenerating ? { ...tested, problems: [await this.#withCall(stopped, job)] } : tested;
  }

  async #runTests(
    { exercise, sources, signal, mayReuse }: Job,
    timeoutMs: number,
    { trace }: { trace: boolean },
  ): Promise<TestRun> {
    const vitest = this.warm(1);
    await Promise.all([vitest.ready(), this.#rehearsal?.over]).catch((error) => {
      // What kept Vitest from starting may have passed by the next check.
      this.#vitest = undefined;
      throw error;
    });
    const modules = await runnable(modulesToRun(exercise, sources, trace), sources, this.#transpiler);
    const run = await this.#spares.take(signal);
    const isReusable = mayReuse && isSelfContained(sources);
    if (isReusable) run.prepareForReuse();
    const endRun = run.begin(timeoutMs, signal);
    const report = await vitest
      .run(sources.testPath ?? exercise.testPath, modules, run)
      .catch((error) => {
        run.kill();
        throw error;
      })
      .finally(endRun);
    if (isReusable && report.finished && !run.exceeded && !signal.aborted) {
      this.#used = run;
      this.#spares.giveBack(run);
    } else run.kill();
    // A worker that finished wrote its output first, so one turn reads it. Waiting for its death takes longer.
    await (report.finished ? nextTurn() : run.ended);
    signal.throwIfAborted();
    const broken = report.generated?.kind === "broken" ? report.generated.reason : "";
    refuseSpoiltRun(run, [...report.loadErrors.map(({ message }) => message), broken]);
    return { run, report };
  }

  /** The inputs are seeded, so a second run stops at the same one, and this time names it. */
  async #withCall(stopped: Problem, job: Job): Promise<Problem> {
    const limitMs = Math.min(job.exercise.timeoutMs, stopped.kind === "timeout" ? TRACE_MS : Infinity);
    const { run, report } = await this.#runTests(job, limitMs, { trace: true });
    return report.finished ? stopped : withLastCall(stopped, run, job, limitMs);
  }

  /** Ends the process that earlier runs have used, so that nothing of theirs can meet the next. */
  async dropUsed(): Promise<void> {
    this.#used?.kill();
    await this.#used?.ended;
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
