import type { ReadFile } from "../../check/files/fingerprint.ts";
import { findMarkers } from "../../check/files/marker.ts";
import { positionAt, readSyntax } from "../../check/files/syntax.ts";
import { type Exercise, INFO_FILE } from "../../course/course.ts";
import { type Finding, findingIn } from "../finding.ts";
import { waiverPathOf } from "../mutation/waivers.ts";

/** Files that the exercise must have and lacks, and those it has that cannot be read. */
export function unreadableFiles(exercise: Exercise, read: ReadFile): Finding[] {
  const { path, testPath, solutionPath, hintPath, mode } = exercise;
  const files: [path: string, role: string, mendIfMissing?: string][] = [
    [path, "starter", `Create it, or correct "path" in ${INFO_FILE}.`],
    [solutionPath, "solution", "Copy the starter there, and solve it."],
    [hintPath, "hint file"],
    [exercise.checkPath, "check file"],
    [waiverPathOf(exercise), "waiver file"],
  ];
  if (mode === "test") files.push([testPath, "test file", 'Write it, or choose another "mode".']);
  else files.push([testPath, "test file"]);

  return files.flatMap(([file, role, mend]) => {
    const content = read(file);
    if (content.ok || (content.kind === "missing" && mend === undefined)) return [];
    const message = `The ${role} ${content.reason}${content.kind === "missing" ? ` ${mend}` : ""}`;
    return findingIn(exercise, file, message, content.line);
  });
}

function markerLines(path: string, text: string): number[] {
  return findMarkers(text, readSyntax(path, text)).map(({ start }) => positionAt(text, start).line);
}

function hasTodo(path: string, text: string): boolean {
  const { comments, error } = readSyntax(path, text);
  // A syntax error, which may be the starter's very point, ends the parser's list of comments early.
  const candidates = error ? [text] : comments.map(({ start, end }) => text.slice(start, end));
  return candidates.some((comment) => /\bTODO\b/.test(comment));
}

export function starterComments(exercise: Exercise, starter: string): Finding[] {
  const { name, path, startsPassing } = exercise;
  const findings: Finding[] = [];
  const markers = markerLines(path, starter);
  if (markers.length === 0) {
    const message = 'The starter has no marker. Add the line "// I AM NOT DONE" below its opening comment.';
    findings.push(findingIn(exercise, path, message));
  }
  if (markers.length > 1) {
    const message = `The starter has ${markers.length} "I AM NOT DONE" markers, on lines ${markers.join(", ")}. Keep one.`;
    findings.push(findingIn(exercise, path, message, markers[1]));
  }
  if (!name.startsWith("quiz") && !startsPassing && !hasTodo(path, starter)) {
    const message = 'The starter has no TODO. Put a "// TODO:" comment at each place to edit.';
    findings.push(findingIn(exercise, path, message));
  }
  return findings;
}

export function solutionComments(exercise: Exercise, solution: string): Finding[] {
  const message = 'The solution keeps the "I AM NOT DONE" marker. Delete that line.';
  return markerLines(exercise.path, solution).map((line) =>
    findingIn(exercise, exercise.solutionPath, message, line),
  );
}
