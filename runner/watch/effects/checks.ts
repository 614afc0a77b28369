import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { reasonOf } from "../../base/errors.ts";
import type { Checker } from "../../check/checker.ts";
import type { ReadFile } from "../../check/files/fingerprint.ts";
import type { Exercise } from "../../course/course.ts";
import type { Post } from "../events.ts";

/** A quicker check would only make the screen flicker if it were announced. */
const SLOW_MS = 200;
/** Moving on cannot be taken back, so a save has this long to be followed by the editor's formatter. */
const SETTLE_MS = 50;

/** The files as the watcher has read them, and whether to wait for the rest of the save first. */
type Files = { readonly reader: () => ReadFile; readonly settleFirst: boolean };

/** The one check that watch has under way. Starting another cancels it. Results come back as events. */
export class Checks {
  readonly #root: string;
  readonly #post: Post;
  #checker: Promise<Checker> | undefined;
  #running: AbortController | undefined;

  constructor(root: string, post: Post) {
    this.#root = root;
    this.#post = post;
  }

  start(exercise: Exercise, files?: Files): void {
    this.cancel();
    this.#running = new AbortController();
    const check = this.#running.signal;
    const slow = setTimeout(() => this.#post({ type: "check-slow", check }), SLOW_MS);
    this.#check(exercise, check, files)
      .catch((error) => this.#post({ type: "check-broke", check, reason: reasonOf(error) }))
      .finally(() => clearTimeout(slow));
  }

  cancel(): void {
    this.#running?.abort();
    this.#running = undefined;
  }

  async #check(exercise: Exercise, signal: AbortSignal, files: Files | undefined): Promise<void> {
    const settled = sleep(SETTLE_MS);
    // The first verdict should not wait for an inventory. And ts-node needs the memory that a kept process grows by.
    const mayReuse = this.#checker !== undefined && exercise.mode === "test";
    // Loading the engine blocks for a moment, so the first screen gets its turn first.
    this.#checker ??= nextTurn()
      .then(() => Promise.all([import("../../check/checker.ts"), import("../../explain/explain.ts")]))
      .then(([{ Checker }, { explain }]) => new Checker(this.#root, { explain, interactive: true }));
    // If the machine could not load it this time, the next check tries again.
    this.#checker.catch(() => {
      this.#checker = undefined;
    });
    const loading = this.#checker;
    if (files?.settleFirst) await settled;
    const result = await (await loading).check(exercise, { signal, read: files?.reader(), mayReuse });
    if (result.verdict.status === "done") await settled;
    this.#post({ type: "checked", check: signal, exercise, result });
  }
}
