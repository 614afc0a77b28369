import type { Problem, Verdict } from "../../check/verdict.ts";
import { safeLine } from "../../draw/safe-text.ts";
import { LIMITS, type SharedProblem } from "../protocol.ts";

export function shortLine(text: string): string {
  const line = safeLine(text).trim();
  return line.length <= LIMITS.lineLength ? line : `${line.slice(0, LIMITS.lineLength - 1)}…`;
}

function describe({ code, test, call, expected, received }: Problem, message: string): [string, string] {
  if (code !== undefined) return [`TS${code}: ${message}`, ""];
  if (test === undefined) return [message, ""];
  const compared = expected !== undefined && received !== undefined;
  const detail = compared ? `expected ${expected}, received ${received}` : message;
  // The call is in the detail, so that all who fail one check still count as one failure.
  return [`Test: ${test}`, call === undefined || detail.includes(call) ? detail : `${call}: ${detail}`];
}

/** The first problem, without what would give away code: no excerpt, no output, one line of the message. */
export function sharedProblem(verdict: Verdict, root: string): SharedProblem | undefined {
  const [problem] = verdict.problems;
  if (!problem) return undefined;
  const [failure, detail] = describe(problem, problem.message.split("\n", 1).join());
  // The folder's path often holds the learner's account name.
  const share = (text: string): string => shortLine(text.replaceAll(root, "."));
  return {
    failure: share(failure),
    detail: share(detail),
    line: problem.file === verdict.path ? problem.line : undefined,
  };
}
