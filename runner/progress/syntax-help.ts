import type { Problem } from "../check/verdict.ts";

type Fault = Pick<Problem, "message" | "explanation" | "file" | "line" | "syntax">;

/** What takes a hint's place while the code cannot be read. `cause` is for where the verdict is not in view. */
export type SyntaxHelp = { readonly cause: string; readonly advice: string };

/** `path` is the exercise's first file. Any other is named. */
export function syntaxHelpFor(problem: Fault | undefined, path: string): SyntaxHelp | undefined {
  if (!problem?.syntax) return undefined;
  const file = problem.file === undefined || problem.file === path ? "the file" : problem.file;
  const place =
    problem.line === undefined ? "your last change" : `line ${problem.line} and the lines above it`;
  return {
    cause: problem.explanation ?? problem.message,
    advice: `Fix the syntax error first: TypeScript cannot read ${file}. Look at ${place}. Each ( [ { and each quote needs its partner. Undo in your editor can help. No hint was used up.`,
  };
}
