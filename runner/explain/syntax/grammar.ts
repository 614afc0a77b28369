import { lineAround } from "../code/mask.ts";
import type { Rule } from "../rule.ts";
import { closest } from "../words.ts";
import { type Broken, endBefore, found } from "./broken.ts";

export const ARROW_OBJECT =
  "After `=>`, a `{` starts a function body, not an object. Put the object in parentheses: `=> ({ ... })`.";

const KEYWORDS =
  "return function const export import throw async await class switch while catch finally else type interface extends readonly default typeof instanceof from case yield let".split(
    " ",
  );

/** The innermost bracket that is open at the offset. */
function openAt(code: string, offset: number): number {
  const open: number[] = [];
  for (const { 0: char, index } of code.slice(0, offset).matchAll(/[()[\]{}]/g)) {
    if ("([{".includes(char)) open.push(index);
    else open.pop();
  }
  return open.at(-1) ?? -1;
}

const arrowObject: Rule<Broken> = ({ code, offset }) => {
  const brace = openAt(code, offset);
  const isObject = /=>\s*$/.test(code.slice(0, brace)) && /^\{\s*(\.\.\.|\w+\s*[:,])/.test(code.slice(brace));
  return isObject ? found(brace, 1, ARROW_OBJECT) : undefined;
};

const misspeltKeyword: Rule<Broken> = ({ code, offset }) => {
  const { start, end } = lineAround(code, offset);
  for (const { 1: word = "", index } of code
    .slice(start, end)
    .matchAll(/(?<![.\w])([A-Za-z]+)(?=\s+[\w"'`{]|\s*\(.*\)\s*(?:\{|return))/g)) {
    if (KEYWORDS.includes(word) || /^(if|for|of|in|as|is|new|try|var)$/.test(word)) continue;
    const meant = /^(func|fun)$/.test(word)
      ? "function"
      : closest(word, [...KEYWORDS, "if", "for", "new", "try"]);
    const isDeclared = new RegExp(`\\b(const|let|function) ${word}\\b|\\b${word}:`).test(code);
    if (meant && !isDeclared)
      return found(
        start + index,
        word.length,
        `\`${word}\` is not a word that TypeScript knows. Write \`${meant}\`.`,
      );
  }
  return undefined;
};

export const prose: Rule<Broken> = ({ code, offset }) => {
  const { start, end } = lineAround(code, offset);
  const words = /^\s*(TODO:|[A-Za-z]+)( +[A-Za-z`'][\w`',.]*){2,}[^=({;]*$/.exec(code.slice(start, end));
  const isCode = [...KEYWORDS, ..."if elif for raise except assert pub use impl match".split(" ")].includes(
    words?.[1] ?? "",
  );
  return words && !isCode
    ? found(
        start,
        end - start,
        "This line looks like a sentence, not code. Put `//` in front to make it a comment, or delete it.",
      )
    : undefined;
};

const strayWord: Rule<Broken> = (broken) => {
  const { code, offset, message } = broken;
  const word = /^\w*/.exec(code.slice(offset))?.[0] ?? "";
  const say = (words: string) => found(offset, word.length || 1, words);
  if (word === "else") {
    const semicolon = /(\}|\bif\s*\(.*\))\s*;\s*(\{[^{}]*\}\s*)?$/.exec(code.slice(0, offset));
    if (semicolon && !/return|throw|=\s/.test(semicolon[0].replace(/\{.*/s, "").replace(/\(.*\)/, ""))) {
      return found(
        semicolon.index,
        1,
        "A `;` ends this `if`, so the `else` has no `if` to belong to. Delete the `;`.",
      );
    }
    return say(
      "This `else` has no `if` just before it. If the `if` has more than one statement, put them all in `{ }`.",
    );
  }
  if (message.startsWith("'try' expected"))
    return say(
      "This has no `try` just before it. Write `try { ... } catch (error) { ... }`, with only one `catch`.",
    );
  if (message.startsWith("'catch' or 'finally'")) {
    const at = [...code.slice(0, offset).matchAll(/\btry\b/g)].at(-1)?.index ?? offset;
    return found(
      at,
      3,
      "This `try` has no `catch`. Add `catch (error) { ... }` right after its closing `}`.",
    );
  }
  const isInClass = /\bclass\s[^{]*$/.test(code.slice(0, Math.max(0, openAt(code, offset))));
  const member = /^\s*(function|const|let)\b/.exec(code.slice(lineAround(code, offset).start))?.[1];
  return isInClass && member
    ? say(`Inside a class, a method or a field has no \`${member}\` in front. Delete that word.`)
    : undefined;
};

const missingPiece: Rule<Broken> = (broken) => {
  const { code, text, offset, message } = broken;
  const end = endBefore(broken, offset);
  const last =
    /([\w$.]+|["'`].*["'`]|[^\w\s]+)$/.exec(
      text.slice(lineAround(text, Math.max(0, end - 1)).start, end),
    )?.[0] ?? "";
  const after = last.length > 0 && last.length < 24 && !last.includes("`") ? `after \`${last}\`` : "here";
  const say = (words: string) => found(Math.max(0, end - 1), 1, words);
  const needed = /^'(.+)' expected/.exec(message)?.[1];
  const line = code.slice(lineAround(code, Math.max(0, end - 1)).start, end);
  const inside = code.charAt(openAt(code, offset));
  if (code[end - 1] === ";" && code[offset] === "|")
    return say(
      "This `;` ends the type, so the next `|` belongs to nothing. Keep only the `;` after the last case.",
    );
  if (
    /\w</.test(line) &&
    line.split("<").length > line.replaceAll("=>", "").split(">").length &&
    /:|\btype\b/.test(line)
  )
    return say("A `<` in this type is never closed. Add `>` after its last type.");
  if (needed === "," && code[offset] === ";") {
    return found(
      offset,
      1,
      /\bfor\s*\(/.test(line)
        ? "The head of a `for` has three parts, with `;` between them."
        : `Inside ${inside === "{" ? "an object" : "brackets"}, items are separated by commas. Change this \`;\` to \`,\`, or delete it.`,
    );
  }
  if (
    /["'`]/.test(`${code[end - 1]}${code[offset]}`) &&
    /^[,;)]$/.test(needed ?? "") &&
    !code.slice(end, offset).includes("\n") &&
    inside !== "[" &&
    !/^\w+\s*:/.test(code.slice(offset))
  ) {
    return say(
      `Two values stand side by side ${after}. Put \`+\` between them to join text, or a comma if they are two items.`,
    );
  }
  if (needed === "," && /[\w"'`{[]/.test(code.charAt(offset)))
    return say(`A comma is missing ${after}. Items in a list, an object or a call are separated by \`,\`.`);
  if (needed === ":" && /\?\s/.test(line))
    return say("A `?` needs a `:` and a second value: `test ? a : b`. For one case only, use `if`.");
  if (needed && needed !== ";" && needed !== ",") return say(`\`${needed}\` is missing ${after}. Add it.`);
  if (/^(Expression|Type|Identifier|Argument expression|Property assignment) expected/.test(message)) {
    if (code[offset] === "," && code[end - 1] === ",")
      return say("There are two commas in a row. Delete one.");
    const what = message.startsWith("Type")
      ? "A type"
      : message.startsWith("Identifier")
        ? "A name"
        : "A value";
    if (/[-+*/%=<>&|?:.,(!]$/.test(last))
      return say(`${what} is missing ${after}. Write it, or delete what is left over.`);
  }
  return undefined;
};

export const GRAMMAR: readonly Rule<Broken>[] = [arrowObject, misspeltKeyword, strayWord, missingPiece];
