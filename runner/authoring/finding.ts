import type { Exercise } from "../course/course.ts";

/** A wrong version of a solution that was accepted. */
export type Survivor = {
  readonly solution: string;
  readonly mutant: string;
  /** The text to paste, and the file to paste it into. */
  readonly waiver: string;
  readonly waiverPath: string;
};

/** Something that `dev check` found wrong with a course. */
export type Finding = {
  /** Undefined when it concerns the course as a whole. */
  readonly exercise: string | undefined;
  readonly file: string;
  readonly line?: number;
  /** The cause, then the fix. */
  readonly message: string;
  /** Worth knowing, but no reason to fail. */
  readonly isNote?: boolean;
  readonly survivor?: Survivor;
};

export function findingIn(exercise: Exercise, file: string, message: string, line?: number): Finding {
  return { exercise: exercise.name, file, line, message };
}
