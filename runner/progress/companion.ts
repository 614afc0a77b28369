import type { Verdict } from "../check/verdict.ts";
import type { Course, Exercise } from "../course/course.ts";
import type { Standings } from "./route.ts";

export type KeyLabel = { readonly key: string; readonly label: string };

/** Where the learner is. `verdict` is undefined until the exercise has been checked. */
export type Situation = {
  readonly course: Course;
  readonly exercise: Exercise;
  readonly verdict: Verdict | undefined;
  /** The hash of the files that the verdict is for. They may have been saved again since. */
  readonly verdictHash: string | undefined;
  readonly standings: Standings;
  readonly hintsUsed: number;
};

/** Something that follows a watch session from outside, as a class does. No method may block or throw. */
export type Companion = {
  /** Call `redraw` when the notices or the keys have changed. */
  start(redraw: () => void): void;
  /** Called after each verdict, hint and move, once the screen has been drawn. */
  observe(situation: Situation): void;
  notices(): readonly string[];
  keys(): readonly (KeyLabel & { readonly press: () => void })[];
  /** A last, short chance to finish its work. */
  close(): Promise<void>;
};
