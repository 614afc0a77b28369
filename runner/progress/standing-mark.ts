import { safeLine } from "../draw/safe-text.ts";
import type { Theme } from "../draw/theme.ts";
import type { Standing } from "./route.ts";

/** A sign and a word, so that it reads without colour. Always the same width. */
export function drawStanding(standing: Standing, { glyphs, good, bad, accent }: Theme): string {
  const word = standing.padEnd(7);
  if (standing === "done") return good(`${glyphs.pass} ${word}`);
  if (standing === "failing") return bad(`${glyphs.fail} ${word}`);
  return standing === "marked" ? accent(`${glyphs.marked} ${word}`) : `${glyphs.pending} ${word}`;
}

export type ListRow = { readonly name: string; readonly status: Standing; readonly detail: string };

export function drawRows(rows: readonly ListRow[], theme: Theme): string[] {
  const nameWidth = Math.max(0, ...rows.map(({ name }) => name.length));
  return rows.map(({ name, status, detail }) =>
    `${drawStanding(status, theme)}  ${safeLine(name).padEnd(nameWidth)}  ${safeLine(detail)}`.trimEnd(),
  );
}
