import stringWidth from "fast-string-width";
import { wrapAnsi } from "fast-wrap-ansi";
import { safeText } from "./safe-text.ts";
import type { Page } from "./theme.ts";

/** Breaks one line that is safe already, and may be coloured. */
export function wrapStyled(line: string, width: number): string[] {
  if (line.length * 2 <= width || stringWidth(line) <= width) return [line];
  return wrapAnsi(line, Math.max(width, 1), { hard: true }).split("\n");
}

/** A user's text as lines that fit. A broken line keeps its indent. */
export function wrap(text: string, width: number, indent = ""): string[] {
  return safeText(text)
    .split("\n")
    .flatMap((line) => {
      const content = line.trimStart();
      const margin = indent + " ".repeat(Math.min(line.length - content.length, width / 2));
      return wrapStyled(content, width - margin.length).map((part) => (margin + part).trimEnd());
    });
}

/** One safe, uncoloured line, cut to fit. */
export function clip(line: string, { width, theme }: Page): string {
  if (stringWidth(line) <= width) return line;
  const room = Math.max(1, width - theme.glyphs.more.length);
  const [start] = wrapAnsi(line.slice(0, 4 * room), room, { hard: true, wordWrap: false, trim: false }).split(
    "\n",
  );
  return start + theme.glyphs.more;
}

/** Lays styled items side by side, and breaks only between them. */
export function flow(items: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const joined = `${lines.at(-1)}  ${item}`;
    if (lines.length > 0 && stringWidth(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(item);
  }
  return lines;
}

/** The sections that have lines, with an empty line between them. */
export function spaced(sections: readonly (readonly string[])[]): string[] {
  return sections
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 ? ["", ...lines] : lines));
}
