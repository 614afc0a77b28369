import type { TextFile, Unreadable } from "../base/text-file.ts";
import type { Exercise, Mode } from "../course/course.ts";
import { type Fingerprint, fileReader } from "./fingerprint.ts";
import { judge } from "./judge.ts";
import { ProgramRunner } from "./program-runner.ts";
import { gatherSources } from "./sources.ts";
import { TestRunner } from "./test-runner.ts";
import { TypeChecker } from "./typescript.ts";
import type { Verdict } from "./verdict.ts";

export type CheckerOptions = {
  /** How many processes to keep started for the checks to come. Default: 1. */
  readonly spares?: number;
  /** Keep only the present mode warm, to hold memory down in a long session. */
  readonly frugal?: boolean;
  /** The environment of the learner's code. Default: the runner's own. */
  readonly env?: NodeJS.ProcessEnv;
};

export type CheckOptions = {
  /** Aborting it cancels the check, which then rejects. */
  readonly signal?: AbortSignal;
  /** Stands in for the exercise's file: a solution, a mutant or a submission. The disk is not touched. */
  readonly source?: string | TextFile | Unreadable;
};

export type Checked = { readonly verdict: Verdict; readonly fingerprint: Fingerprint };

// Taken now, because Vitest adds its own variables to process.env when it starts.
const STARTING_ENV = { ...process.env };

/** The one pipeline from files to a verdict. It takes checks one at a time, in the order asked. */
export class Checker {
  readonly #root: string;
  readonly #options: CheckerOptions;
  readonly #types: TypeChecker;
  readonly #runners: { readonly test: TestRunner; readonly run: ProgramRunner };
  readonly #closed = new AbortController();
  #mode: Mode | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(root: string, options: CheckerOptions = {}) {
    // Colour in the learner's output would make `output` depend on the terminal.
    // Reading extra certificates can triple the time that Node takes to start, and a check is offline.
    const { FORCE_COLOR, NODE_EXTRA_CA_CERTS, ...inherited } = options.env ?? STARTING_ENV;
    const env = { ...inherited, NO_COLOR: "1" };
    this.#root = root;
    this.#options = options;
    this.#types = new TypeChecker(root);
    this.#runners = { test: new TestRunner(root, env), run: new ProgramRunner(root, env) };
  }

  check(exercise: Exercise, options: CheckOptions = {}): Promise<Checked> {
    const checked = this.#queue.then(() => this.#check(exercise, options));
    this.#queue = checked.catch(() => {});
    return checked;
  }

  async close(): Promise<void> {
    this.#closed.abort();
    this.#types.close();
    await this.#queue;
    this.#runners.run.rest();
    await this.#runners.test.close();
  }

  #warm(mode: Mode, spares: number): void {
    if (mode === "types" || this.#closed.signal.aborted) return;
    this.#runners[mode].warm(spares);
  }

  async #check(exercise: Exercise, { signal = this.#closed.signal, source }: CheckOptions): Promise<Checked> {
    signal.throwIfAborted();
    const { mode, path } = exercise;
    const { spares = 1, frugal = false } = this.#options;
    this.#mode = mode;
    const fromDisk = fileReader(this.#root);
    const given: TextFile | Unreadable | undefined =
      typeof source === "string" ? { ok: true, text: source, exact: source, encoding: "utf8" } : source;
    const sources = gatherSources(this.#root, exercise, (file) => (file === path && given) || fromDisk(file));

    const cancel = new AbortController();
    const abort = (): void => cancel.abort();
    for (const each of [signal, this.#closed.signal]) each.addEventListener("abort", abort);
    try {
      const verdict = await judge(exercise, sources, {
        checkTypes: () => {
          if (frugal && mode !== "types") this.#runners[mode === "test" ? "run" : "test"].rest();
          this.#warm(mode, Math.max(spares, 1));
          return this.#types.check(sources, cancel.signal);
        },
        execute: () =>
          this.#runners[mode === "run" ? "run" : "test"].run({ exercise, sources, signal: cancel.signal }),
      });
      cancel.signal.throwIfAborted();
      return { verdict, fingerprint: sources.fingerprint };
    } finally {
      for (const each of [signal, this.#closed.signal]) each.removeEventListener("abort", abort);
      // Starting a process takes a few milliseconds, so the verdict is shown first.
      setImmediate(() => this.#mode === mode && this.#warm(mode, spares));
    }
  }
}
