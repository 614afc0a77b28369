import type { TextFile, Unreadable } from "../base/text-file.ts";
import type { Exercise } from "../course/course.ts";
import {
  type Fingerprint,
  fileReader,
  fingerprintOf,
  type ReadFile,
  type Sides,
  sidesOf,
} from "./files/fingerprint.ts";
import type { Sources } from "./files/sources.ts";
import { judge } from "./judge.ts";
import { exhaustiveProblems } from "./run/generated/exhaustive.ts";
import type { Job } from "./run/process-problems.ts";
import { ProgramRunner } from "./run/program-runner.ts";
import { TestRunner } from "./run/test-runner.ts";
import type { Tested } from "./run/tested.ts";
import { needsLowering, Transpiler } from "./run/transpiler.ts";
import { Projects } from "./types/projects.ts";
import { TypeChecker } from "./types/typescript.ts";
import type { Execution, Printed, Problem, Verdict } from "./verdict.ts";

/** What is known of a failed check. `types` still has these sources open. */
export type Evidence = {
  readonly exercise: Exercise;
  readonly sources: Sources;
  readonly types: TypeChecker;
  /** What the code printed. Undefined if it was not run. */
  readonly output: string | undefined;
  /** Only for an exercise that was run as a program. */
  readonly printed: Printed | undefined;
};

/** Gives the problems their explanations, and puts the cause first. It cannot turn a failure into a pass. */
export type Explain = (problems: readonly Problem[], evidence: Evidence) => Promise<readonly Problem[]>;

export type CheckerOptions = {
  readonly explain: Explain;
  /** How many processes to keep started for the checks to come. Default: 1. */
  readonly spares?: number;
  /** For checks that wait on a person: keeps warm only what the present exercise needs, and that more so. */
  readonly interactive?: boolean;
  /** The environment of the learner's code. Default: the runner's own. */
  readonly env?: NodeJS.ProcessEnv;
};

export type CheckOptions = {
  /** Aborting it cancels the check, which then rejects. */
  readonly signal?: AbortSignal;
  /** Stands in for the exercise's file: a solution, a mutant or a submission. The disk is not touched. */
  readonly source?: string | TextFile | Unreadable;
  /** Gives the course's files, for a caller that has read them already. Default: the disk. */
  readonly read?: ReadFile;
  /** The next check is of the same person's code, so it may have this one's process, if that is as good as new. */
  readonly mayReuse?: boolean;
};

export type Checked = { readonly verdict: Verdict; readonly fingerprint: Fingerprint; readonly sides: Sides };

type Runner = TestRunner | ProgramRunner;

// Taken now, because Vitest adds its own variables to process.env when it starts.
const STARTING_ENV = { ...process.env };

/** The one pipeline from files to a verdict. It takes checks one at a time, in the order asked. */
export class Checker {
  readonly #root: string;
  readonly #options: CheckerOptions;
  readonly #types: TypeChecker;
  readonly #projects: Projects;
  readonly #transpiler: Transpiler;
  readonly #runners: { readonly test: TestRunner; readonly run: ProgramRunner };
  readonly #closed = new AbortController();
  #needed: readonly Runner[] = [];
  #needsTranspiler = false;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(root: string, options: CheckerOptions) {
    // Colour in the learner's output would make `output` depend on the terminal.
    // Reading extra certificates can triple the time that Node takes to start, and a check is offline.
    const { FORCE_COLOR, NODE_EXTRA_CA_CERTS, ...inherited } = options.env ?? STARTING_ENV;
    const env = { ...inherited, NO_COLOR: "1" };
    this.#root = root;
    this.#options = options;
    this.#types = new TypeChecker(root);
    this.#projects = new Projects(root, this.#types);
    this.#transpiler = new Transpiler(root);
    this.#runners = {
      test: new TestRunner(root, env, this.#transpiler),
      run: new ProgramRunner(root, env, this.#transpiler),
    };
  }

  check(exercise: Exercise, options: CheckOptions = {}): Promise<Checked> {
    const checked = this.#queue
      .then(() => this.#check(exercise, options))
      .finally(() => options.mayReuse || this.#runners.test.dropUsed());
    this.#queue = checked.catch(() => {});
    return checked;
  }

  async close(): Promise<void> {
    this.#closed.abort();
    this.#types.close();
    await this.#queue;
    this.#runners.run.rest();
    this.#transpiler.rest();
    await this.#runners.test.close();
  }

  /** A program may have tests as well, to try what its fixed output cannot. */
  #runnersFor({ mode }: Exercise, sources: Sources): Runner[] {
    const { run, test } = this.#runners;
    if (mode === "run") return sources.testPath ? [run, test] : [run];
    return mode === "test" ? [test] : [];
  }

  #warm(spares: number): void {
    if (this.#closed.signal.aborted) return;
    for (const runner of Object.values(this.#runners)) {
      if (this.#needed.includes(runner)) runner.warm(spares);
      else if (this.#options.interactive) runner.rest();
    }
    if (this.#options.interactive && !this.#needsTranspiler) this.#transpiler.rest();
  }

  async #withProofs(tested: Tested, job: Job): Promise<Execution> {
    const problems = [...tested.problems];
    for (const demand of tested.exhaustive ?? []) {
      if (problems.length === 0) problems.push(...(await exhaustiveProblems(demand, job, this.#types)));
    }
    return { ...tested, problems };
  }

  async #check(exercise: Exercise, options: CheckOptions): Promise<Checked> {
    const { signal = this.#closed.signal, source, read: fromDisk = fileReader(this.#root) } = options;
    signal.throwIfAborted();
    const { spares = 1 } = this.#options;
    const given: TextFile | Unreadable | undefined =
      typeof source === "string" ? { ok: true, text: source, exact: source, encoding: "utf8" } : source;
    const read: ReadFile = (path) => (path === exercise.path && given) || fromDisk(path);
    const sources = await this.#projects.gather(exercise, read, signal, (early) => {
      this.#needed = this.#runnersFor(exercise, early);
      this.#needsTranspiler = exercise.mode === "run" || [...early.modules].some(needsLowering);
      if (early.problems.length === 0) this.#warm(Math.max(spares, 1));
    });
    for (const each of [signal, this.#closed.signal]) each.throwIfAborted();
    const runners = this.#needed;
    const inputs = new Set(sources.fingerprint.inputs);

    const cancel = new AbortController();
    const abort = (): void => cancel.abort();
    for (const each of [signal, this.#closed.signal]) each.addEventListener("abort", abort);
    const job = { exercise, sources, signal: cancel.signal, mayReuse: options.mayReuse };
    // Most type errors are in the learner's file, and checking the tests' types takes three times as long.
    let headStart: Promise<Tested> | undefined;
    const startEarly = (): void => {
      const { test } = this.#runners;
      if (runners[0] !== test || !test.isRehearsed) return;
      headStart = test.run(job);
      headStart.catch(() => {});
    };
    try {
      const verdict = await judge(exercise, sources, {
        checkTypes: (mayRun) => this.#types.check(sources, cancel.signal, mayRun ? startEarly : undefined),
        executions: runners.map((runner) => async () => {
          const tested = await (headStart ?? runner.run(job));
          for (const path of tested.filesRead ?? []) inputs.add(path);
          return this.#withProofs(tested, job);
        }),
        explain: (problems, run) =>
          this.#options.explain(problems, {
            exercise,
            sources,
            types: this.#types,
            output: run?.output,
            printed: run?.printed,
          }),
      });
      cancel.signal.throwIfAborted();
      this.#projects.learnFrom(verdict);
      const readMore = inputs.size > sources.fingerprint.inputs.length;
      const fingerprint = readMore ? fingerprintOf(exercise, [...inputs].sort(), read) : sources.fingerprint;
      return { verdict, fingerprint, sides: sidesOf(exercise, read) };
    } finally {
      for (const each of [signal, this.#closed.signal]) each.removeEventListener("abort", abort);
      // Calls off tests that were started early, if a type error turned up after all.
      cancel.abort();
      await headStart?.catch(() => {});
      // Starting a process takes a few milliseconds, so the verdict is shown first.
      setImmediate(() => {
        this.#warm(spares);
        if (this.#options.interactive) void this.#runners.test.rehearse();
      });
    }
  }
}
