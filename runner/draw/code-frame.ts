import stringWidth from "fast-string-width";
import type { Problem } from "../check/verdict.ts";
import { clip } from "./layout.ts";
import { safeLine, safeText } from "./safe-text.ts";
import type { Page } from "./theme.ts";

export function placeOf({ file, line, column }: Problem): string {
  return safeLine([file, line, column].filter((part) => part !== undefined).join(":"));
}

/** The line at fault with its neighbours, slid sideways if that is what it takes to show the column. */
export function codeFrame(problem: Problem, page: Page, around: { before: number; after: number }): string[] {
  const { line, column = 1, length, excerpt = [] } = problem;
  const { theme, width } = page;
  const faulty = excerpt.find((each) => each.line === line);
  if (line === undefined || !faulty) return [];
  const digits = String(line + around.after).length;
  const room = width - digits - 5;
  const slide = column > room - 8 ? Math.min(column, faulty.text.length) - Math.floor(room / 2) : 0;
  const gutter = (label: string): string => `${label.padStart(digits + 2)} ${theme.glyphs.bar} `;

  return excerpt
    .filter((each) => each.line >= line - around.before && each.line <= line + around.after)
    .flatMap((each) => {
      const code = clip(safeText(each.text.slice(Math.max(slide, 0))), { theme, width: room });
      if (each !== faulty) return (gutter(String(each.line)) + code).trimEnd();
      const row = theme.bad(">") + gutter(String(line)).slice(1) + code;
      if (length === undefined) return row;
      const offset = stringWidth(safeText(each.text.slice(Math.max(slide, 0), column - 1)));
      const carets = Math.min(stringWidth(each.text.slice(column - 1, column - 1 + length)), room - offset);
      return [row, gutter("") + " ".repeat(offset) + theme.bad("^".repeat(Math.max(carets, 1)))];
    });
}
