import type { Verdict } from "../../check/verdict.ts";
import type { Comparison } from "../../course/solution.ts";
import type { KeyLabel } from "../../progress/companion.ts";
import type { HintsSeen } from "../../progress/next-hint.ts";

/** All that the watch screen shows. */
export type WatchView = {
  readonly done: number;
  readonly total: number;
  readonly exercise: {
    readonly name: string;
    readonly title: string | undefined;
    readonly chapter: string;
    /** From the working folder, which is where a terminal looks when the path is clicked. */
    readonly path: string;
    readonly url: string;
    /** The lesson's path, on the first exercise of a chapter. */
    readonly lesson: string | undefined;
  };
  readonly verdict: Verdict | undefined;
  /** The time of day of the verdict, so that a save shows even when nothing else changes. */
  readonly checkedAt: string;
  /** What is being checked, once that has taken long enough to notice. */
  readonly busy: string | undefined;
  /** Set from arriving at an exercise until its first save. */
  readonly arrival: { readonly finished: string | undefined } | undefined;
  readonly welcome: string | undefined;
  readonly hints: HintsSeen;
  /** Takes the verdict's place while the learner compares. */
  readonly comparison: Comparison | undefined;
  /** Takes the verdict's place while info.toml is broken. */
  readonly courseError: string | undefined;
  readonly checksOnSave: boolean;
  readonly notices: readonly string[];
  readonly keys: readonly KeyLabel[];
};
