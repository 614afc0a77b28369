// What is stored of a verdict, and what can be told from it later.
import type { Checked } from "../check/checker.ts";
import { fingerprintOf, type ReadFile } from "../check/files/fingerprint.ts";
import { symptomsOf } from "../check/verdict.ts";
import type { Exercise } from "../course/course.ts";
import type { LastCheck } from "./file.ts";

/** Older runners did not look for generated checks, so their hash says nothing about that file. */
export function predatesChecks({ inputs }: LastCheck, { checkPath }: Exercise, read: ReadFile): boolean {
  if (inputs.includes(checkPath)) return false;
  const file = read(checkPath);
  return file.ok || file.kind !== "missing";
}

export function stillHolds(check: LastCheck, exercise: Exercise, read: ReadFile): boolean {
  return (
    fingerprintOf(exercise, check.inputs, read).hash === check.hash && !predatesChecks(check, exercise, read)
  );
}

/** Whether this failure comes from a change to the checks of an answer that passed, now or at an earlier save. */
function becameStricter(before: LastCheck, exercise: Exercise, now: Checked, read: ReadFile): boolean {
  if (before.status === "failing") return before.stricter === true;
  if (before.sides)
    return before.sides.answer === now.sides.answer && before.sides.checks !== now.sides.checks;
  // There is no hash of the answer to go by. But one that no longer compiles has surely been edited.
  const [first] = now.verdict.problems;
  const isEdited = first?.file === exercise.path && (first.kind === "type" || first.kind === "file");
  return !isEdited && predatesChecks(before, exercise, read);
}

export function lastCheckOf(
  exercise: Exercise,
  checked: Checked,
  before: LastCheck | undefined,
  read: ReadFile,
): LastCheck {
  const { verdict, fingerprint, sides } = checked;
  const { status, tests, marker, problems, left_out } = verdict;
  const { codes, tests: failed } = symptomsOf(problems);
  const [first] = problems;
  return {
    status,
    inputs: [...fingerprint.inputs],
    hash: fingerprint.hash,
    sides,
    tests,
    output: first ? "" : verdict.output,
    marker,
    left_out: left_out && [...left_out],
    symptoms: { codes: [...codes], tests: [...failed] },
    problem: first && { ...first, excerpt: undefined },
    stricter: (first && before && becameStricter(before, exercise, checked, read)) || undefined,
  };
}
