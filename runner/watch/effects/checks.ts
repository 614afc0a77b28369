import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { reasonOf } from "../../base/errors.ts";
import type { Checker } from "../../check/checker.ts";
import type { Exercise } from "../../course/course.ts";
import type { Post } from "../events.ts";

/** A quicker check would only make the screen flicker if it were announced. */
const SLOW_MS = 200;
/** Moving on cannot be taken back, so a save has this long to be followed by the editor's formatter. */
const SETTLE_MS = 50;

/** The one check that watch has under way. Starting another cancels it. Results come back as events. */
export class Checks {
  readonly #root: string;
  readonly #post: Post;
  #checker: Promise<Checker> | undefined;
  #running: { readonly exercise: Exercise; readonly controller: AbortController } | undefined;

  constructor(root: string, post: Post) {
    this.#root = root;
    this.#post = post;
  }

  get running(): Exercise | undefined {
    return this.#running?.exercise;
  }

  start(exercise: Exercise, { settleFirst = false } = {}): void {
    this.cancel();
    const controller = new AbortController();
    const check = controller.signal;
    this.#running = { exercise, controller };
    const slow = setTimeout(() => this.#post({ type: "check-slow", check }), SLOW_MS);
    this.#check(exercise, check, settleFirst)
      .catch((error) => this.#post({ type: "check-broke", check, reason: reasonOf(error) }))
      .finally(() => clearTimeout(slow));
  }

  cancel(): void {
    this.#running?.controller.abort();
    this.#running = undefined;
  }

  async #check(exercise: Exercise, signal: AbortSignal, settleFirst: boolean): Promise<void> {
    const settled = sleep(SETTLE_MS);
    // Loading the engine blocks for a moment, so the first screen gets its turn first.
    this.#checker ??= nextTurn()
      .then(() => Promise.all([import("../../check/checker.ts"), import("../../explain/explain.ts")]))
      .then(([{ Checker }, { explain }]) => new Checker(this.#root, { explain, interactive: true }));
    if (settleFirst) await settled;
    const result = await (await this.#checker).check(exercise, { signal });
    if (result.verdict.status === "done") await settled;
    this.#post({ type: "checked", check: signal, exercise, result });
  }
}
