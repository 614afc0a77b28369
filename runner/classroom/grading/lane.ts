import { LearnError, reasonOf } from "../../base/errors.ts";
import { Checker } from "../../check/checker.ts";
import { NO_TESTS, type Verdict } from "../../check/verdict.ts";
import type { Blueprint } from "./blueprint.ts";
import type { Job } from "./jobs.ts";
import { Scratch } from "./scratch.ts";

/** One core's share of the grading: a Checker in a scratch copy that is put back after each check. */
export class Lane {
  readonly #scratch: Scratch;
  #checker: Checker | undefined;

  constructor(blueprint: Blueprint) {
    this.#scratch = new Scratch(blueprint);
    process.on("exit", this.#abandon);
  }

  async check(job: Job): Promise<Verdict> {
    try {
      return await this.#check(job);
    } catch (error) {
      if (error instanceof LearnError) throw error;
      await this.#dropChecker();
      // If a harmless file fails in the same way, the fault is not the learner's, and grading stops.
      const harmless = { ok: true, text: "export {};", exact: "export {};", encoding: "utf8" } as const;
      await this.#check({ exercise: job.exercise, files: new Map([[job.exercise.path, harmless]]) });
      const { name, path } = job.exercise;
      const message = `Checking this file crashed the checker: ${reasonOf(error)}.`;
      const problems = [{ kind: "runtime", message, file: path } as const];
      return { name, path, status: "failing", problems, tests: NO_TESTS, output: "" };
    }
  }

  async close(): Promise<void> {
    await this.#dropChecker();
    this.#scratch.remove();
    process.off("exit", this.#abandon);
  }

  async #check({ exercise, files }: Job): Promise<Verdict> {
    const scratch = this.#scratch;
    if (!this.#checker) {
      scratch.restore();
      this.#checker = new Checker(scratch.root, { env: scratch.env });
    }
    for (const [path, file] of files) if (file.ok) scratch.lay(path, file.text);
    const { verdict } = await this.#checker.check(exercise, { source: files.get(exercise.path) });
    // The checker has caches and waiting processes, which may have seen what the code changed.
    if (scratch.restore().some((path) => !files.has(path))) await this.#dropChecker();
    return verdict;
  }

  async #dropChecker(): Promise<void> {
    const checker = this.#checker;
    this.#checker = undefined;
    await checker?.close();
  }

  /** For a signal or a crash. Closing kills the learner's code at once, so that it cannot write again. */
  readonly #abandon = (): void => {
    void this.#dropChecker();
    this.#scratch.remove();
  };
}
