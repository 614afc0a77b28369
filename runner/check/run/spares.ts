import { LearnError } from "../../base/errors.ts";
import { type Launch, LearnerProcess } from "./learner-process.ts";

/** Processes started ahead of time, so that a check does not wait for Node and Vitest to load. */
export class Spares {
  readonly #launch: Launch;
  #waiting: LearnerProcess[] = [];

  constructor(launch: Launch) {
    this.#launch = launch;
  }

  fill(count: number): void {
    this.#waiting = this.#waiting.filter((spare) => spare.ending === undefined);
    while (this.#waiting.length < count) this.#waiting.push(new LearnerProcess(this.#launch));
  }

  /** The process that `take` will give next. */
  get next(): LearnerProcess | undefined {
    return this.#waiting[0];
  }

  /** A process that is ready for its job. A check that is cancelled meanwhile leaves it for the next. */
  async take(signal: AbortSignal, retries = 1): Promise<LearnerProcess> {
    this.fill(1);
    await this.#waiting[0]?.ready;
    signal.throwIfAborted();
    const spare = this.#waiting.shift();
    if (spare && spare.ending === undefined) return spare;
    if (retries > 0) return this.take(signal, retries - 1);
    throw new LearnError(
      `The process that runs exercises could not start.\n${spare?.output.trim().slice(0, 500) ?? ""}`,
      'Run "npx learn doctor" to find the cause.',
    );
  }

  clear(): void {
    for (const spare of this.#waiting.splice(0)) spare.kill();
  }
}
