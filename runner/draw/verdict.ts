import { plural } from "../base/plural.ts";
import type { Verdict } from "../check/verdict.ts";
import { codeFrame } from "./code-frame.ts";
import { spaced, wrap, wrapStyled } from "./layout.ts";
import { drawProblem, drawProblemBriefly } from "./problem.ts";
import { RANK, type Row, ranked, textOf } from "./rows.ts";
import { safeLine } from "./safe-text.ts";
import type { Page } from "./theme.ts";

/** Printed lines scroll, and a long list would carry the first problem out of view. */
const MOST_LINES_OF_OTHERS = 7;

/** Apart, so that a small screen can give each its share. */
export type VerdictParts = { readonly main: Row[]; readonly output: Row[]; readonly others: Row[] };

export function drawLeftOut({ left_out = [] }: Verdict, { width }: Page): string[] {
  if (left_out.length === 0) return [];
  const names = [...new Set(left_out)].join(", ");
  return wrap(
    `Some checks were left out, because they need the solution and it is not here: ${names}.`,
    width,
  );
}

function drawPass(verdict: Verdict, page: Page): Row[] {
  const { name, status, tests, marker } = verdict;
  const { theme, width } = page;
  const count = tests.passed > 0 ? ` (${plural(tests.passed, "test")})` : "";
  const title = `${theme.glyphs.pass} ${safeLine(name)} ${status === "done" ? "is done" : "passes"}${count}`;
  const lines = [
    ...ranked(
      wrapStyled(title, width).map((line) => theme.good(theme.strong(line))),
      RANK.essential,
    ),
    ...ranked(drawLeftOut(verdict, page), RANK.essential, 2),
  ];
  if (!marker) return lines;
  const place = `line ${marker.line}${marker.file ? ` of ${marker.file}` : ""}`;
  const frame = codeFrame({ kind: "rule", message: "", line: marker.line, excerpt: [marker] }, page, {
    before: 0,
    after: 0,
  });
  return [
    ...lines,
    ...ranked(wrap(`The marker on ${place} keeps you here until you are ready:`, width), RANK.essential),
    ...frame,
  ];
}

export function verdictParts(verdict: Verdict, page: Page): VerdictParts {
  const [first, ...rest] = verdict.problems;
  const { strong } = page.theme;
  const { passed, failed } = verdict.tests;
  const printed = verdict.output.trimEnd();
  const tally = failed > 0 ? ` (${passed} of ${plural(passed + failed, "test")} pass)` : "";
  const output = printed === "" ? [] : wrap(printed, page.width, "  ");
  const others = rest.flatMap((problem) => drawProblemBriefly(problem, verdict.path, page));
  return {
    main: first ? drawProblem(first, page) : drawPass(verdict, page),
    output:
      output.length === 0
        ? []
        : [
            { text: strong("Your code printed:"), rank: RANK.useful, leads: 1 },
            ...ranked(output, RANK.useful, 2),
          ],
    others:
      others.length === 0
        ? []
        : ranked([strong(`${plural(rest.length, "more problem")}${tally}`), ...others], RANK.useful, 1),
  };
}

export function drawVerdict(verdict: Verdict, page: Page): string[] {
  const { main, output, others } = verdictParts(verdict, page);
  const more = others.length > MOST_LINES_OF_OTHERS ? [page.theme.glyphs.more] : [];
  return spaced([textOf(main), textOf(output), [...textOf(others.slice(0, MOST_LINES_OF_OTHERS)), ...more]]);
}
