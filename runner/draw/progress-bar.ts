import type { Theme } from "./theme.ts";

export function progressBar(done: number, total: number, cells: number, { glyphs, good }: Theme): string {
  // Any progress shows, and the bar is full only at the end.
  const filled = done >= total ? cells : Math.min(cells - 1, Math.ceil((done / total) * cells));
  return `${good(glyphs.filled.repeat(filled))}${glyphs.unfilled.repeat(cells - filled)} ${done}/${total}`;
}
