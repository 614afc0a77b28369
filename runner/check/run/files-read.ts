import { existsSync, statSync } from "node:fs";
import { pathInside } from "../../base/paths.ts";
import type { LearnerProcess } from "./learner-process.ts";

/** What the code writes itself is no input: following it would make watch check again for ever. */
function changedSince(path: string, time: number): boolean {
  try {
    const { ctimeMs } = statSync(path);
    return ctimeMs > time && ctimeMs <= Date.now();
  } catch {
    return false;
  }
}

/** The course files and folders that a run read, from the root. `more` are those that were read for it. */
export function filesReadBy(run: LearnerProcess, root: string, more: readonly string[] = []): string[] {
  const read = run.reports.flatMap((report) => (report.type === "read" ? report.path : []));
  return [...read, ...more].flatMap((file) => {
    // Vitest looks for one with every test file, and without it a test that needs one has failed.
    if (file.endsWith(".snap") && !existsSync(file)) return [];
    const path = pathInside(root, file);
    return path && !/^\.(learn|git)(\/|$)/.test(path) && !changedSince(file, run.startedAt) ? path : [];
  });
}
