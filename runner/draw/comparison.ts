import type { Problem } from "../check/verdict.ts";
import { drawDiff } from "./diff.ts";
import { wrap } from "./layout.ts";
import type { Page } from "./theme.ts";

/** A longer diff would push what was received off a small screen. */
const COMFORTABLE_DIFF_LINES = 7;

/** Undoes the one-property-to-a-line layout that Vitest gives an object or an array. */
function onOneLine(value: string): string {
  if (!/^(\w+ )?[{[]\n/.test(value)) return value;
  return value.replace(/,\n\s*([}\]])/g, " $1").replace(/\n\s*/g, " ");
}

function sideBySide(expected: string, received: string, { theme, width }: Page): string[] {
  // Quotes make white space at either end, and an empty text, visible.
  const quote = [expected, received].some((text) => text === "" || text !== text.trim());
  const rows = (label: string, text: string): string[] =>
    wrap(quote ? JSON.stringify(text) : text, width - label.length).map(
      (line, index) => (index === 0 ? label : " ".repeat(label.length)) + line,
    );
  return [
    ...rows("- Expected: ", expected).map(theme.good),
    ...rows("+ Received: ", received).map(theme.bad),
  ];
}

/** Expected against received: line by line, or each as a whole where that is easier to take in. */
export function drawComparison({ expected, received }: Problem, page: Page): string[] {
  if (expected === undefined || received === undefined) return [];
  const { good, bad } = page.theme;
  const whole = sideBySide(onOneLine(expected), onOneLine(received), page);
  if (!`${expected}${received}`.includes("\n")) return whole;
  const diff = drawDiff(
    { label: "expected", text: expected, paint: good },
    { label: "received", text: received, paint: bad },
    page,
  );
  const wholeIsBetter = diff.length > COMFORTABLE_DIFF_LINES && whole.length <= COMFORTABLE_DIFF_LINES;
  return diff.length === 0 || wholeIsBetter ? whole : diff;
}
