import type { Problem } from "../check/verdict.ts";
import { codeFrame, placeOf } from "./code-frame.ts";
import { drawDiff } from "./diff.ts";
import { EXPLANATIONS } from "./explanations.ts";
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

// The compiler's elaboration can fill the screen, and push out the code that it is about.
const LINES_BEFORE_FRAME = 4;

function titleOf({ kind, code, test }: Problem): string {
  if (test !== undefined) return `Test failed: ${safeLine(test)}`;
  return code === undefined ? TITLES[kind] : `${TITLES[kind]} TS${code}`;
}

function detailOf({ message, test }: Problem): string {
  return test !== undefined && message.startsWith(`${test}: `) ? message.slice(test.length + 2) : message;
}

function comparison({ expected, received }: Problem, page: Page): string[] {
  if (expected === undefined || received === undefined) return [];
  const { good, bad } = page.theme;
  const diff =
    `${expected}${received}`.includes("\n") &&
    drawDiff(
      { label: "expected", text: expected, paint: good },
      { label: "received", text: received, paint: bad },
      page,
    );
  if (diff && diff.length > 0) return diff;
  // Quotes make white space at either end, and an empty text, visible.
  const quote = [expected, received].some((text) => text === "" || text !== text.trim());
  const row = (label: string, text: string): string[] =>
    wrap(`${label}: ${quote ? JSON.stringify(text) : text}`, page.width);
  return [...row("Expected", expected).map(good), ...row("Received", received).map(bad)];
}

export function drawProblem(problem: Problem, page: Page): string[] {
  const { theme, width } = page;
  const title = wrapStyled(`${theme.glyphs.fail} ${titleOf(problem)}`, width).map((line) =>
    theme.bad(theme.strong(line)),
  );
  const compared = comparison(problem, page);
  const detail = detailOf(problem);
  // Vitest's own "expected … to equal …" only repeats the comparison, and less clearly.
  const message = compared.length > 0 && detail.startsWith("expected ") ? [] : wrap(detail, width);
  const explanation = EXPLANATIONS[problem.code ?? 0];
  const frame = codeFrame(problem, page, { before: 1, after: compared.length > 0 ? 0 : 1 });
  return [
    ...title,
    ...message.slice(0, LINES_BEFORE_FRAME),
    ...(problem.line === undefined ? [] : wrapStyled(placeOf(problem), width)),
    ...frame,
    ...compared,
    ...(explanation ? wrap(explanation, width).map(theme.accent) : []),
    ...message.slice(LINES_BEFORE_FRAME),
  ];
}

/** One line, for a problem that is not the first. */
export function drawProblemBriefly(problem: Problem, exercisePath: string, page: Page): string {
  const { file, line, test, message } = problem;
  const name = file === exercisePath ? "line " : `${file?.split("/").at(-1)}:`;
  const text = test ?? `${line === undefined ? "" : `${name}${line}: `}${message.split("\n")[0]}`;
  return `${page.theme.bad(page.theme.glyphs.fail)} ${clip(safeLine(text), { ...page, width: page.width - 2 })}`;
}
