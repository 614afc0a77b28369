import type { Verdict } from "../check/verdict.ts";
import { codeFrame } from "./code-frame.ts";
import { spaced, wrap, wrapStyled } from "./layout.ts";
import { drawProblem, drawProblemBriefly } from "./problem.ts";
import { plural, safeLine } from "./safe-text.ts";
import type { Page } from "./theme.ts";

/** Printed lines scroll, and a long list would carry the first problem out of view. */
const MOST_LINES_OF_OTHERS = 7;

/** Apart, so that a small screen can give each its share. */
export type VerdictParts = { readonly main: string[]; readonly output: string[]; readonly others: string[] };

function drawPass({ name, status, tests, marker }: Verdict, page: Page): string[] {
  const { theme, width } = page;
  const count = tests.passed > 0 ? ` (${plural(tests.passed, "test")})` : "";
  const title = `${theme.glyphs.pass} ${safeLine(name)} ${status === "done" ? "is done" : "passes"}${count}`;
  const lines = wrapStyled(title, width).map((line) => theme.good(theme.strong(line)));
  if (!marker) return lines;
  const frame = codeFrame({ kind: "rule", message: "", line: marker.line, excerpt: [marker] }, page, {
    before: 0,
    after: 0,
  });
  return [
    ...lines,
    ...wrap(`The marker on line ${marker.line} keeps you here until you are ready:`, width),
    ...frame,
  ];
}

export function verdictParts(verdict: Verdict, page: Page): VerdictParts {
  const [first, ...rest] = verdict.problems;
  const { strong } = page.theme;
  const { passed, failed } = verdict.tests;
  const printed = verdict.output.trimEnd();
  const tally = failed > 0 ? ` (${passed} of ${plural(passed + failed, "test")} pass)` : "";
  return {
    main: first ? drawProblem(first, page) : drawPass(verdict, page),
    output: printed === "" ? [] : [strong("Your code printed:"), ...wrap(printed, page.width, "  ")],
    others:
      rest.length === 0
        ? []
        : [
            strong(`${plural(rest.length, "more problem")}${tally}`),
            ...rest.flatMap((problem) => drawProblemBriefly(problem, verdict.path, page)),
          ],
  };
}

export function drawVerdict(verdict: Verdict, page: Page): string[] {
  const { main, output, others } = verdictParts(verdict, page);
  const more = others.length > MOST_LINES_OF_OTHERS ? [page.theme.glyphs.more] : [];
  return spaced([main, output, [...others.slice(0, MOST_LINES_OF_OTHERS), ...more]]);
}
