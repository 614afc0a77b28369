import { join } from "node:path";
import { LearnError } from "../base/errors.ts";
import { readTextFile } from "../base/text-file.ts";
import type { Course, Exercise } from "./course.ts";

/** What a hint can be tied to: compiler codes, and names of tests. */
export type Symptoms = { readonly codes: readonly number[]; readonly tests: readonly string[] };

export type Hint = { readonly text: string; readonly when: Symptoms };

const COMMENT = /<!--([\s\S]*?)-->\n?/g;

function toHint(section: string): Hint {
  const ties = [...section.matchAll(COMMENT)].flatMap(
    ([, body]) => /^\s*when:(.*)/s.exec(body ?? "")?.[1] ?? [],
  );
  return {
    text: section
      .replace(COMMENT, "")
      .replace(/^\s*\n/, "")
      .trimEnd(),
    when: {
      codes: ties.flatMap((tie) => /^\s*TS(\d+)\s*$/i.exec(tie)?.[1] ?? []).map(Number),
      tests: ties.flatMap((tie) => /^\s*test\s+"(.*)"\s*$/.exec(tie)?.[1] ?? []),
    },
  };
}

/** Each "## " heading starts a hint. A file without one is a single hint. */
export function parseHints(markdown: string): Hint[] {
  const [beforeHeadings = "", ...sections] = markdown.split(/^## .*$/m);
  return [beforeHeadings.replace(/^# .*$/m, ""), ...sections].map(toHint).filter((hint) => hint.text !== "");
}

export function loadHints(course: Course, exercise: Exercise): Hint[] {
  const inline = exercise.inlineHint?.trim();
  const hints: Hint[] = inline ? [{ text: inline, when: { codes: [], tests: [] } }] : [];
  const file = readTextFile(join(course.root, exercise.hintPath));
  if (file.ok) return [...hints, ...parseHints(file.text)];
  if (file.kind === "missing") return hints;
  throw new LearnError(`${exercise.hintPath} ${file.reason}`, "Then ask for the hint again.");
}

/** The index of the hint to give next: one that fits the failure, or else the first not yet shown. */
export function chooseHint(
  hints: readonly Hint[],
  shown: readonly number[],
  now: Symptoms,
): number | undefined {
  const unseen = [...hints.entries()].filter(([index]) => !shown.includes(index));
  const fits = ({ when }: Hint): boolean =>
    when.codes.some((code) => now.codes.includes(code)) ||
    when.tests.some((part) => now.tests.some((name) => name.includes(part)));
  return (unseen.find(([, hint]) => fits(hint)) ?? unseen[0])?.[0];
}
