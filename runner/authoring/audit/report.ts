import { plural } from "../../base/plural.ts";
import { drawDiff } from "../../draw/diff.ts";
import { spaced, wrap } from "../../draw/layout.ts";
import { safeLine, safeText } from "../../draw/safe-text.ts";
import type { Page } from "../../draw/theme.ts";
import type { Finding, Survivor } from "../finding.ts";
import type { MutantCounts } from "../mutation/mutate.ts";
import type { CourseReport } from "./check-course.ts";

const KILLERS: Record<string, string> = {
  type: "the compiler",
  test: "a test or the output",
  runtime: "an error while running",
  timeout: "the time limit",
  rule: "a rule",
  file: "being empty",
};

export function placeOfFinding({ file, line }: Finding): string {
  return line === undefined ? file : `${file}:${line}`;
}

export function drawMutant({ solution, mutant }: Survivor, page: Page): string[] {
  const { good, bad } = page.theme;
  return drawDiff(
    { label: "solution", text: solution, paint: good },
    { label: "mutant", text: mutant, paint: bad },
    page,
    1,
  );
}

function drawSurvivor(survivor: Survivor, page: Page): string[] {
  return [
    ...drawMutant(survivor, { ...page, width: page.width - 2 }).map((line) => `  ${line}`),
    ...wrap(
      `If it changes no behaviour, add this to ${survivor.waiverPath}, with the reason:`,
      page.width,
      "  ",
    ),
    // Not wrapped, so that it can be pasted.
    ...safeText(survivor.waiver)
      .split("\n")
      .map((line) => `    ${line}`),
  ];
}

function drawFinding(finding: Finding, page: Page): string[] {
  const { bad, strong, glyphs } = page.theme;
  const place = safeLine(placeOfFinding(finding));
  const owner = finding.exercise === undefined ? "" : ` (${safeLine(finding.exercise)})`;
  return [
    (finding.isNote ? `Note: ${place}` : bad(strong(`${glyphs.fail} ${place}`))) + owner,
    ...wrap(finding.message, page.width, "  "),
    ...(finding.survivor ? drawSurvivor(finding.survivor, page) : []),
  ];
}

function drawCounts({ killed, survived, waived, killedBy }: MutantCounts): string[] {
  return [
    `${plural(killed + survived + waived, "mutant")}: ${killed} killed, ${survived} survived, ${waived} waived.`,
    ...Object.entries(killedBy)
      .sort(([, a], [, b]) => b - a)
      .map(([kind, count]) => `  ${count} killed by ${KILLERS[kind]}`),
  ];
}

export function drawCourseReport({ checked, problems, notes, mutants }: CourseReport, page: Page): string[] {
  const { good, bad, strong, glyphs } = page.theme;
  const what = checked.length === 1 ? safeLine(checked.join()) : plural(checked.length, "exercise");
  const summary =
    problems.length === 0
      ? good(strong(`${glyphs.pass} Checked ${what}: no problems.`))
      : bad(strong(`${glyphs.fail} Checked ${what}: ${plural(problems.length, "problem")}.`));
  return spaced([
    ...[...notes, ...problems].map((finding) => drawFinding(finding, page)),
    [...(mutants ? drawCounts(mutants) : []), summary],
  ]);
}
