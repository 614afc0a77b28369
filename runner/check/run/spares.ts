import { awakeTimer } from "../../base/awake-timer.ts";
import { type Launch, LearnerProcess } from "./learner-process.ts";
import { cannotStart } from "./machine-fault.ts";

const START_LIMIT_MS = 60_000;

/** Processes started ahead of time, so that a check does not wait for Node and Vitest to load. */
export class Spares {
  readonly #launch: Launch;
  #waiting: LearnerProcess[] = [];
  #refusal: unknown;

  constructor(launch: Launch) {
    this.#launch = launch;
  }

  /** Never throws: if the system will not start one, `take` says why. */
  fill(count: number): void {
    this.#waiting = this.#waiting.filter((spare) => spare.ending === undefined);
    this.#refusal = undefined;
    try {
      while (this.#waiting.length < count) this.#waiting.push(new LearnerProcess(this.#launch));
    } catch (error) {
      this.#refusal = error;
    }
  }

  /** The process that `take` will give next. */
  get next(): LearnerProcess | undefined {
    return this.#waiting[0];
  }

  /** A process that is ready for its job. A check that is cancelled meanwhile leaves it for the next. */
  async take(signal: AbortSignal, retries = 2): Promise<LearnerProcess> {
    this.fill(1);
    const spare = this.next;
    const stopWaiting = awakeTimer(START_LIMIT_MS, () => spare?.kill());
    await spare?.ready;
    stopWaiting();
    signal.throwIfAborted();
    this.#waiting = this.#waiting.filter((each) => each !== spare);
    if (spare && spare.ending === undefined) return spare;
    // One that was given back, and ended itself, has not failed to start.
    if (spare?.startedAt) return this.take(signal, retries);
    if (retries > 0) return this.take(signal, retries - 1);
    throw cannotStart(spare?.refusal ?? this.#refusal, spare?.output);
  }

  /** Puts a process that has finished its run first in line. If it proves unfit, a new one takes its place. */
  giveBack(used: LearnerProcess): void {
    used.askAgain();
    this.#waiting.unshift(used);
    void used.ended.then(() => {
      if (this.#waiting.includes(used)) this.fill(this.#waiting.length);
    });
  }

  clear(): void {
    for (const spare of this.#waiting.splice(0)) spare.kill();
  }
}
