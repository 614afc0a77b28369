import { existsSync } from "node:fs";
import { join } from "node:path";
import { LearnError } from "../../base/errors.ts";
import type { Course } from "../../course/course.ts";
import { ORIGINALS_FILE } from "../../workspace/starters/originals.ts";
import { isSealed } from "../../workspace/starters/seal.ts";
import type { Finding } from "../finding.ts";

/** Only a note: the seal is stale for as long as the author is writing. */
export function sealNotes(course: Course): Finding[] {
  try {
    if (!existsSync(join(course.root, ORIGINALS_FILE)) || isSealed(course)) return [];
  } catch (error) {
    // A course with a file missing has no seal that could be current, and that file is reported already.
    if (!(error instanceof LearnError)) throw error;
  }
  const message =
    'The record of the starters is out of date. Run "npx learn dev seal" before you hand out the course.';
  return [{ exercise: undefined, file: ORIGINALS_FILE, message, isNote: true }];
}
