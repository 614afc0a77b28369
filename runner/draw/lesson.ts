// Markdown, laid out for a terminal.
import stringWidth from "fast-string-width";
import type { MarkedToken, Token, Tokens } from "marked";
import { spaced, wrap, wrapStyled } from "./layout.ts";
import { safeLine } from "./safe-text.ts";
import type { Page, Theme } from "./theme.ts";

const COLUMN_GAP = "  ";
const NARROWEST_COLUMN = 12;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " " };

// Without extensions, the lexer gives only its own kinds of token.
const known = (tokens: readonly Token[] = []): readonly MarkedToken[] => tokens as readonly MarkedToken[];

function withoutComments(html: string): string {
  return html.replace(/<!--[\s\S]*?-->/g, "");
}

function inline(tokens: readonly Token[] | undefined, theme: Theme): string {
  const draw = (token: MarkedToken): string => {
    switch (token.type) {
      case "codespan":
        // Without colour, only the backticks show where code ends.
        return theme.accent("") === "" ? `\`${safeLine(token.text)}\`` : theme.accent(safeLine(token.text));
      case "strong":
      case "em":
        return theme.strong(inline(token.tokens, theme));
      case "link":
        return inline(token.tokens, theme) + (token.text === token.href ? "" : ` (${safeLine(token.href)})`);
      case "br":
        return "\n";
      case "image":
      case "escape":
        return safeLine(token.text);
      case "text":
        return safeLine(token.text).replace(/&(amp|lt|gt|quot|nbsp);/g, (all, name) => ENTITIES[name] ?? all);
      default:
        return safeLine(withoutComments(token.raw));
    }
  };
  return known(tokens).map(draw).join("");
}

function paragraph(text: string, width: number): string[] {
  return text.split("\n").flatMap((line) => wrapStyled(line, width));
}

function drawList({ items, ordered, start }: Tokens.List, page: Page): string[] {
  return items.flatMap((item, index) => {
    const bullet = ordered ? `${Number(start) + index}. ` : "- ";
    const inner = { ...page, width: page.width - bullet.length };
    return known(item.tokens)
      .flatMap((token) => drawBlock(token, inner))
      .map((line, row) => (row === 0 ? bullet : " ".repeat(bullet.length)) + line);
  });
}

/** Takes from the widest column until the table fits. Undefined if the columns would be too narrow to read. */
function columnWidths(rows: readonly string[][], width: number): number[] | undefined {
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.min(width, Math.max(...rows.map((row) => stringWidth(row[column] ?? "")))),
  );
  while (widths.reduce((sum, each) => sum + each + COLUMN_GAP.length, -COLUMN_GAP.length) > width) {
    const widest = Math.max(...widths);
    if (widest <= NARROWEST_COLUMN) return undefined;
    widths[widths.indexOf(widest)] = widest - 1;
  }
  return widths;
}

function drawTable(table: Tokens.Table, { theme, width }: Page): string[] {
  const head = table.header.map((cell) => theme.strong(inline(cell.tokens, theme)));
  const body = table.rows.map((row) => row.map((cell) => inline(cell.tokens, theme)));
  const widths = columnWidths([head, ...body], width);
  if (!widths)
    return spaced(body.map((row) => row.flatMap((cell, at) => paragraph(`${head[at]}: ${cell}`, width))));
  const drawRow = (row: readonly string[]): string[] => {
    const cells = widths.map((each, column) => paragraph(row[column] ?? "", each));
    return Array.from({ length: Math.max(...cells.map((lines) => lines.length)) }, (_, index) =>
      cells
        .map((lines) => lines[index] ?? "")
        .map((text, column) => text + " ".repeat(Math.max(0, (widths[column] ?? 0) - stringWidth(text))))
        .join(COLUMN_GAP)
        .trimEnd(),
    );
  };
  return [head, widths.map((each) => theme.glyphs.rule.repeat(each)), ...body].flatMap(drawRow);
}

function drawBlock(token: MarkedToken, page: Page): string[] {
  const { theme, width } = page;
  switch (token.type) {
    case "heading": {
      const lines = paragraph(inline(token.tokens, theme), width);
      const underline = theme.glyphs.rule.repeat(Math.max(...lines.map((line) => stringWidth(line))));
      return [...lines.map(theme.strong), ...(token.depth <= 2 ? [underline] : [])];
    }
    case "paragraph":
    case "text":
      return paragraph(inline(token.tokens ?? [token], theme), width);
    case "code":
      return wrap(token.text, width - 2).map((line) => `${theme.accent(theme.glyphs.bar)} ${line}`.trimEnd());
    case "blockquote":
      return drawLesson(token.tokens, { theme, width: width - 2 }).map((line) => `> ${line}`.trimEnd());
    case "list":
      return drawList(token, page);
    case "table":
      return drawTable(token, page);
    case "hr":
      return [theme.glyphs.rule.repeat(Math.max(width, 1))];
    case "def":
      return [];
    default: {
      const text = withoutComments(token.raw).trim();
      return text === "" ? [] : wrap(text, width);
    }
  }
}

/** Longer lines of prose are hard to follow. */
const WIDEST = 100;

export function drawLesson(tokens: readonly Token[], { theme, width }: Page): string[] {
  return spaced(known(tokens).map((token) => drawBlock(token, { theme, width: Math.min(width, WIDEST) })));
}
