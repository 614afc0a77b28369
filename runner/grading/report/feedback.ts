import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { LearnError, reasonOf } from "../../base/errors.ts";
import { pathInside } from "../../base/paths.ts";
import { writeAtomically } from "../../base/write-atomically.ts";
import { safeLine } from "../../draw/safe-text.ts";
import type { Submission } from "../collect/submissions.ts";
import type { Grade } from "../grades.ts";
import { explain } from "./reports.ts";

const LONGEST_NAME = 60;

function cannotWrite(folder: string, reason: string): LearnError {
  return new LearnError(
    `Feedback cannot be written to "${folder}": ${reason}.`,
    "Give --feedback another folder.",
  );
}

function realPathToBe(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : join(realPathToBe(dirname(path)), basename(path));
}

/** Makes the folder. Throws a LearnError if no file could be written there. */
export function prepareFeedback(folder: string, submissions: readonly Submission[]): void {
  const real = realPathToBe(resolve(folder));
  const holder = submissions.find(({ root }) => pathInside(root, real) !== undefined);
  if (holder) throw cannotWrite(folder, `it is inside the submission ${holder.name}`);
  try {
    mkdirSync(folder, { recursive: true });
    rmdirSync(mkdtempSync(join(folder, ".learn-")));
  } catch (error) {
    throw cannotWrite(folder, reasonOf(error));
  }
}

/** A name that every system takes, and that differs from the others in more than its case. */
function fileNameOf({ name, id }: Grade, taken: Set<string>): string {
  const safe = [...name.replace(/[^\p{L}\p{M}\p{N} _()'-]/gu, "_")].slice(0, LONGEST_NAME).join("").trim();
  const stem = (id && !safe.includes(id) ? `${safe}_${id}` : safe).replace(
    /^(con|prn|aux|nul|com\d|lpt\d|)$/i,
    "$&_",
  );
  let file = `${stem}.txt`;
  for (let copy = 2; taken.has(file.toLowerCase()); copy++) file = `${stem} (${copy}).txt`;
  taken.add(file.toLowerCase());
  return file;
}

/** It is for the learner, so it leaves out the list to check by hand, which names others. */
function feedbackOf(title: string, { name, score, max_score, exercises }: Grade): string {
  const width = Math.max(...exercises.map((each) => each.name.length));
  const failing = exercises.filter(({ status }) => status === "failing");
  return [
    `${safeLine(title)}: feedback for ${safeLine(name)}`,
    `Score: ${score} of ${max_score}`,
    "",
    ...exercises.map(
      (each) =>
        `  ${each.name.padEnd(width)}  ${each.score}/${each.max_score}  ${failing.includes(each) ? "does not pass" : "passes"}`,
    ),
    ...failing.flatMap((each) => ["", "-".repeat(72), `${each.name} (${each.path})`, "", explain(each)]),
    "",
  ].join("\n");
}

export function writeFeedback(folder: string, title: string, grades: readonly Grade[]): void {
  const taken = new Set<string>();
  try {
    for (const grade of grades)
      writeAtomically(join(folder, fileNameOf(grade, taken)), feedbackOf(title, grade), { flush: false });
  } catch (error) {
    throw cannotWrite(folder, reasonOf(error));
  }
}
