import stringWidth from "fast-string-width";
import type { Problem } from "../check/verdict.ts";
import { clip } from "./layout.ts";
import { RANK, type Row } from "./rows.ts";
import { safeLine, safeText } from "./safe-text.ts";
import type { Page } from "./theme.ts";

export function placeOf({ file, line, column }: Problem): string {
  return safeLine([file, line, column].filter((part) => part !== undefined).join(":"));
}

/** The lines to show before and after the one at fault. In a `statement` they all matter, from their start. */
export type Around = { readonly before: number; readonly after: number; readonly statement?: boolean };

/** The line at fault with its neighbours, slid sideways if that is what it takes to show the column. */
export function codeFrame(problem: Problem, page: Page, around: Around): Row[] {
  const { line, column = 1, length, excerpt = [] } = problem;
  const { theme, width } = page;
  const faulty = excerpt.find((each) => each.line === line);
  if (line === undefined || !faulty) return [];
  const digits = String(line + around.after).length;
  const room = width - digits - 5;
  const slide =
    column > room - 8 && !around.statement ? Math.min(column, faulty.text.length) - Math.floor(room / 2) : 0;
  const gutter = (label: string): string => `${label.padStart(digits + 2)} ${theme.glyphs.bar} `;

  return excerpt
    .filter((each) => each.line >= line - around.before && each.line <= line + around.after)
    .flatMap((each): Row | Row[] => {
      const code = clip(safeText(each.text.slice(Math.max(slide, 0))), { theme, width: room });
      const neighbour = !around.statement ? RANK.extra : each.line <= line ? RANK.essential : RANK.useful;
      if (each !== faulty) return { text: (gutter(String(each.line)) + code).trimEnd(), rank: neighbour };
      const row = { text: theme.bad(">") + gutter(String(line)).slice(1) + code, rank: RANK.essential };
      if (length === undefined) return row;
      const offset = stringWidth(safeText(each.text.slice(Math.max(slide, 0), column - 1)));
      const carets = Math.min(stringWidth(each.text.slice(column - 1, column - 1 + length)), room - offset);
      const text = gutter("") + " ".repeat(offset) + theme.bad("^".repeat(Math.max(carets, 1)));
      return offset < room ? [row, { text, rank: RANK.useful }] : row;
    });
}
