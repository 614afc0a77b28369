import type { Problem } from "../check/verdict.ts";
import { codeFrame, placeOf } from "./code-frame.ts";
import { drawComparison } from "./comparison.ts";
import { headlineOf } from "./headline.ts";
import { clip, wrap, wrapStyled } from "./layout.ts";
import { safeLine } from "./safe-text.ts";
import type { Page } from "./theme.ts";

const TITLES: Record<Problem["kind"], string> = {
  type: "Type error",
  test: "Check failed",
  runtime: "Error while running",
  timeout: "Out of time",
  rule: "Not allowed",
  file: "File problem",
};

// A longer message goes below the code that it is about, which it would otherwise push off the screen.
const LINES_BEFORE_FRAME = 5;

function titleOf({ kind, code, test }: Problem): string {
  if (test !== undefined) return `Test failed: ${safeLine(test)}`;
  return code === undefined ? TITLES[kind] : `${TITLES[kind]} TS${code}`;
}

function detailOf({ message, test }: Problem): string {
  return test !== undefined && message.startsWith(`${test}: `) ? message.slice(test.length + 2) : message;
}

/** For a failed assertion, the lines of its statement. They show the input, which the test's name may not. */
function linesToShow({ test, line = 0, excerpt = [] }: Problem): { before: number; after: number } {
  const start = excerpt.findLast((each) => each.line <= line && /\bexpect\b/.test(each.text));
  if (test === undefined || !start) return { before: 1, after: 1 };
  const end = excerpt.find((each) => each.line >= line && each.text.trimEnd().endsWith(";"));
  return { before: line - start.line, after: (end?.line ?? line) - line };
}

export function drawProblem(problem: Problem, page: Page): string[] {
  const { theme, width } = page;
  const title = wrapStyled(`${theme.glyphs.fail} ${titleOf(problem)}`, width).map((line) =>
    theme.bad(theme.strong(line)),
  );
  const compared = drawComparison(problem, page);
  const detail = detailOf(problem);
  // Vitest's own "expected … to equal …" only repeats the comparison, and less clearly.
  const message = compared.length > 0 && detail.startsWith("expected ") ? [] : wrap(detail, width);
  const { explanation } = problem;
  const isShort = message.length <= LINES_BEFORE_FRAME;
  const frame = codeFrame(problem, page, linesToShow(problem));
  return [
    ...title,
    ...(isShort ? message : []),
    ...(problem.line === undefined ? [] : wrapStyled(placeOf(problem), width)),
    ...frame,
    ...compared,
    ...(explanation ? wrap(explanation, width).map(theme.accent) : []),
    ...(isShort ? [] : message),
  ];
}

/** A line or two, for a problem that is not the first. */
export function drawProblemBriefly(problem: Problem, exercisePath: string, { theme, width }: Page): string[] {
  const { file, line, test } = problem;
  const name = file === exercisePath ? "line " : `${file?.split("/").at(-1)}:`;
  const text = test ?? `${line === undefined ? "" : `${name}${line}: `}${headlineOf(problem)}`;
  const [first, ...rest] = wrap(safeLine(text), width - 2);
  const second = rest.length > 0 ? [clip(`  ${rest.join(" ")}`, { theme, width })] : [];
  return [`${theme.bad(theme.glyphs.fail)} ${first}`, ...second];
}
