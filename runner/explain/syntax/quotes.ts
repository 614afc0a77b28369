import { lineAround } from "../code/mask.ts";
import type { Rule } from "../rule.ts";
import { type Broken, found } from "./broken.ts";

const openPlaceholder: Rule<Broken> = ({ text, offset }) => {
  const match = /\$\{[^{}`\n]*(?:`[^`}\n]*$|\$\{)/m.exec(text.slice(0, lineAround(text, offset).end));
  return match
    ? found(
        match.index,
        2,
        "This `${` is never closed. Add its closing brace after the value that goes in the text.",
      )
    : undefined;
};

const openTemplate: Rule<Broken> = ({ text, quoted }) => {
  const templates = quoted.filter(({ opener }) => opener === "`");
  if (templates.every(({ isClosed }) => isClosed)) return undefined;
  // Each later backtick has changed its role, so the first text to run past its line is the one at fault.
  const first = templates.find(
    ({ start, end, isClosed }) => !isClosed || text.slice(start, end).includes("\n"),
  );
  if (!first) return undefined;
  const rest = text.slice(first.start + 1, lineAround(text, first.start).end);
  if (/^[\s);,]*$/.test(rest))
    return found(
      first.start,
      1,
      "This text ends with a backtick, but does not start with one. Use a backtick at both ends.",
    );
  const words = /["'][\s);,]*$/.test(rest)
    ? "This text starts with a backtick and ends with a quote. Use a backtick at both ends."
    : "The text that starts with this backtick is never closed. Add a backtick where it ends.";
  return found(first.start, 1, words);
};

const openString: Rule<Broken> = ({ text, quoted, offset }) => {
  const line = lineAround(text, offset);
  const open = quoted.find(
    ({ start, isClosed, opener }) => !isClosed && opener !== "`" && (opener === "/*" || start <= line.end),
  );
  if (!open) return undefined;
  const { start, end, opener } = open;
  const say = (words: string) => found(start, end - start, words);
  const [before, inside] = [text.slice(lineAround(text, start).start, start), text.slice(start + 1, end)];
  if (opener === "/*")
    return say("This comment is never closed, so it hides the rest of the file. Add `*/` where it ends.");
  if (opener === "/")
    return say(
      "This regular expression is never closed. Add `/` where it ends, and check that each `[` has its `]`.",
    );
  if (opener === "'" && /'.*\w'\w/.test(before))
    return say(
      'The apostrophe in this text ends the string too soon. Put the text in double quotes: `"..."`.',
    );
  if (/[“”‘’]/.test(inside))
    return say(
      `This string ends with a curly quote, which does not close it. Type a straight \`${opener}\`.`,
    );
  if (/["'`][\s});,]*$/.test(inside))
    return say(
      `This string starts with \`${opener}\` and ends with another kind of quote. Use the same kind at both ends.`,
    );
  if (inside.endsWith(`\\${opener}`) || /\\["'][\s);,]*$/.test(inside))
    return say("A `\\` before the closing quote keeps the string open. For a real backslash, write `\\\\`.");
  return say(
    `A string on this line is missing a quote. Put \`${opener}\` at both ends of its text, on the same line.`,
  );
};

const quoteInsideString: Rule<Broken> = ({ text, quoted, offset }) => {
  const before = quoted.find(({ end, opener }) => end === offset && /["']/.test(opener));
  const after =
    before && new RegExp(`^[\\w$][^\\s${before.opener}]*${before.opener}`).test(text.slice(offset));
  return after
    ? found(
        offset - 1,
        1,
        'This quote ends the string too soon. To have quotes inside a text, put the whole text in backticks, or write `\\"`.',
      )
    : undefined;
};

export const QUOTES: readonly Rule<Broken>[] = [openPlaceholder, openTemplate, openString, quoteInsideString];
