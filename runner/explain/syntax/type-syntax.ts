import { lineAround } from "../code/mask.ts";
import type { Rule } from "../rule.ts";
import { type Broken, habits } from "./broken.ts";

const inDeclaration = habits([
  [/\|\||(?<=\s)or(?=\s)/, "The choices of a union type are joined with one `|`."],
  [
    /^\s*\{(?=\s*(?:readonly\s+)?\w+\s*:|$)|(?<=\}\s*)\{|(?<=["}]\s+)"(?=\s*"\s*[;|])/,
    "A `|` is missing before this choice of the union.",
  ],
  [/&&/, "Types are combined with one `&`."],
  [
    /(?<=[{;]\s*|^\s*)(?:readonly\s+)?(\w+)\s*=(?!>)/,
    "In a type, a field is followed by a colon, not `=`. Write `$1: ...`.",
  ],
  [
    /(?<==\s*["\w][^<({[]*|^\s*\|?\s*["{].*["}]),(?=\s*["{A-Z|]|$)(?![^{]*\})/,
    "The choices of a union type are joined with `|`, not with commas.",
  ],
]);

/** Inside `type Name = ...`, the same signs mean other things. */
export const typeDeclaration: Rule<Broken> = (broken) => {
  const before = broken.code.slice(0, lineAround(broken.code, broken.offset).end);
  const head = [...before.matchAll(/^(?:export\s+)?([a-z]+)\b/gm)].at(-1);
  return head?.[1] === "type" || head?.[1] === "interface" ? inDeclaration(broken) : undefined;
};

export const typeHabits = habits([
  [/<(\w+)\s*:/, "A limit on a type is written with `extends`, not a colon: `<$1 extends ...>`."],
  [
    /(?<=:\s*|<)([A-Z]\w*|list|dict|tuple)[[(]\s*\w[^\])]*,/,
    "The types of `$1` go in angle brackets: `$1<A, B>`.",
  ],
  [
    /(?<=:\s*|type \w+ = |readonly |<)\((\w+(?:,\s*\w+)+)\)(?!\s*=>)/,
    "A tuple type goes in square brackets: `[$1]`.",
  ],
  [/\[(\w+);\s*\d+\]/, "`[Type; n]` is Rust. Here, list each item: `[$1, $1, ...]`."],
  [/(?<=:\s*|<|,\s*)\(\)(?=\s*[,>{])/, "`()` is Rust. Here, the type of nothing is `void` or `undefined`."],
  [/\(\(\)\)/, "`()` is Rust. Here, the value for nothing is `undefined`."],
  [
    /(?<=[(,]\s*|^\s*)(number|string|boolean|int|String)\s+(?!is\b|as\b|in\b|extends\b)(\w+)(?=\s*[,)])/,
    "The name comes first, and its type after a colon: `$2: $1`.",
  ],
  [
    /(?<=[(,]\s*|^\s*)(\w+)\s+(number|string|boolean)(?=\s*[,);])/,
    "A colon is missing between the name and its type: `$1: $2`.",
  ],
  [
    /(?<=\bfunction\b.*|^)\)\s*=>\s*([A-Za-z][^=]*?)\s*\{$/,
    "A function's return type follows a colon, not an arrow: `): $1`.",
  ],
  [/(?<=\bfunction\b.*|^)\)\s+([A-Za-z][^=]*?)\s*\{$/, "A colon is missing before the return type: `): $1`."],
  [
    /(?<=:\s*[\w<>[\]]+\s*)\|\|(?=\s*[\w<>[\]]+\s*[{,)=;])/,
    "The choices of a union type are joined with one `|`.",
  ],
  [
    /^(?:export\s+)?(?:async\s+)?(?!if\b|for\b|while\b|switch\b|function\b)(\w+)(?:<.*>)?\((?:\w+\??:|$)/,
    "The word `function` is missing before `$1`.",
  ],
]);
