import { lineAround } from "../code/mask.ts";
import type { Finding, Rule } from "../rule.ts";
import { type Broken, endBefore, found, lineOf } from "./broken.ts";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const OPENERS: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{" };

/** `indent` is that of the line where the bracket's statement starts. */
type Bracket = { readonly char: string; readonly at: number; readonly indent: number };

function indentAt(code: string, offset: number): number {
  const { start, end } = lineAround(code, offset);
  return code.slice(start, end).replaceAll("\t", "  ").search(/\S/);
}

/** The lines from `offset` on that hold code, or those before it, nearest first. */
function linesFrom(code: string, offset: number, direction: 1 | -1): { at: number; text: string }[] {
  const lines = [...code.matchAll(/\S.*/g)].map(({ 0: text, index: at }) => ({ at, text: text.trimEnd() }));
  const { start, end } = lineAround(code, offset);
  return direction > 0 ? lines.filter(({ at }) => at > end) : lines.filter(({ at }) => at < start).reverse();
}

function neverClosed(broken: Broken, { char, at, indent }: Bracket): Finding {
  const { code, offset } = broken;
  const line = lineOf(broken, at);
  const head = code.slice(lineAround(code, at).start, at);
  const word = /\b(if|else|for|while|switch|try|catch|finally|function|class|type)\b(?!.*\belse\b)/.exec(
    head,
  )?.[1];
  if (char === "{") {
    const next = linesFrom(code, at, 1).find((each) => indentAt(code, each.at) <= indent);
    const last = lineOf(broken, endBefore(broken, next?.at ?? code.length));
    const where = last === line ? "where its content ends" : `after line ${last}`;
    const isBlock = word && !/[(,[] *$/.test(head);
    return found(
      at,
      1,
      `The \`{\` ${isBlock ? `of the \`${word}\` ` : ""}on line ${line} is never closed. Add a \`}\` ${where}.`,
    );
  }
  if (char === "[" && code[offset] === ")")
    return found(offset, 1, `The \`[\` on line ${line} is never closed. Add a \`]\` before this \`)\`.`);
  const end = endBefore(broken, offset);
  const isLater = end > at && lineOf(broken, end) > line && !code.slice(at, end).endsWith(";");
  const before = /^(return\b|throw\b|[{;])/.exec(code.slice(offset))?.[0];
  const where = isLater
    ? ` at the end of line ${lineOf(broken, end)}`
    : before
      ? ` before the \`${before}\``
      : " where its content ends";
  return found(
    isLater ? end - 1 : at,
    1,
    `A \`${char}\` on line ${line} is never closed. Add a \`${CLOSERS[char]}\`${where}.`,
  );
}

function neverOpened(broken: Broken, { char, at, indent }: Bracket): Finding {
  const { code } = broken;
  const line = lineOf(broken, at);
  const earlier = linesFrom(code, at, -1);
  const head = earlier.find((each) => indentAt(code, each.at) <= indent);
  const startsLine = code.slice(lineAround(code, at).start, at).trim() === "";
  if (char === "}" && startsLine && head && head !== earlier[0] && !/[{};]$/.test(head.text)) {
    const words = `The \`}\` on line ${line} has no \`{\` of its own, so it ends the code around it too soon. Add \`{\` at the end of line ${lineOf(broken, head.at)}.`;
    return found(head.at, head.text.length, words);
  }
  return found(
    at,
    1,
    `This \`${char}\` is one too many: it has no \`${OPENERS[char]}\` of its own. Delete it, or add the \`${OPENERS[char]}\` that is missing.`,
  );
}

/** Counting says which kind of bracket is at fault, and the indentation says which one. */
export const unbalanced: Rule<Broken> = (broken) => {
  const { code } = broken;
  const surplus = (opener: string): number =>
    code.split(opener).length - code.split(CLOSERS[opener] ?? "").length;
  const open: Bracket[] = [];
  let continued: { until: number; indent: number } | undefined;
  for (const { 0: char, index: at } of code.matchAll(/[()[\]{}]/g)) {
    const own = indentAt(code, at);
    const bracket = {
      char,
      at,
      indent: continued && at < continued.until ? Math.min(own, continued.indent) : own,
    };
    const opener = OPENERS[char];
    if (!opener) {
      open.push(bracket);
      continue;
    }
    const top = open.pop();
    if (!top) return neverOpened(broken, bracket);
    if (top.char !== opener) {
      const [isUnclosed, isExtra] = [surplus(top.char) > 0, surplus(opener) < 0];
      if (isUnclosed !== isExtra) return isUnclosed ? neverClosed(broken, top) : neverOpened(broken, bracket);
      return found(
        at,
        1,
        `The \`${top.char}\` on line ${lineOf(broken, top.at)} must be closed by \`${CLOSERS[top.char]}\`, but \`${char}\` comes first. Close brackets in the opposite order to how they were opened.`,
      );
    }
    const line = lineAround(code, at);
    if (char === "}" && top.at < line.start) {
      if (surplus("{") > 0 && own < top.indent) return neverClosed(broken, top);
      if (surplus("{") < 0 && own > top.indent) return neverOpened(broken, bracket);
    }
    if (char === ")") continued = { until: line.end, indent: top.indent };
  }
  const last = open.pop();
  return last && neverClosed(broken, last);
};
