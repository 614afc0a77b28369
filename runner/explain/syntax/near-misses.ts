import { habits } from "./broken.ts";

const RESERVED =
  "class|default|new|case|function|enum|in|var|delete|switch|catch|try|throw|return|for|if|do|this|null|true|false|void|with|import|export|super|const|continue|break";

export const almostTypeScript = habits([
  [
    /\b(if|while|switch)\s+(?![\s(])[^;]*?(?=\s*\{|\s+return\b|\s+throw\b|$)/,
    "The condition of `$1` must be in round brackets: `$1 (...)`.",
  ],
  [
    /\b(if|while)\s*\([^()]*(?:\([^()]*\)[^()]*)*\)\s*(?:&&|\|\||[=!]==?|[<>]=?\s)/,
    "The whole condition must be inside one pair of round brackets: `$1 ((a) && (b))`.",
  ],
  [/\belse\s*\(.*\)\s*(?:\{|return\b)/, "`else` takes no condition. Write `else if (...)`."],
  [/\bcatch\s+(\w+)/, "The name after `catch` must be in round brackets: `catch ($1)`."],
  [
    /\bcatch\s*\(\w+\s+(?:as\s+)?\w+\)/,
    "`catch` takes one name and no class. Write `catch (error)`, and check `error instanceof ...` inside.",
  ],
  [
    /\bfor\s+(?!await\b)[\w[]/,
    "The head of a `for` must be in round brackets: `for (const item of items) { ... }`.",
  ],
  [
    /=<|(?<=\b(?:if|while)\s*\([^(]*)=>(?=\s*[\w-])/,
    "In a comparison, `=` comes second: write `<=` or `>=`.",
  ],
  [/<>|=\/=/, 'For "is not equal", write `!==`.'],
  [
    /[=!]={3,}|[=!<>]=? =+/,
    "This is not an operator. Write `===`, `!==`, `<=` or `>=`, with no space inside.",
  ],
  [
    /(?:&&|\|\|)\s*(?:[<>]=?|[=!]==?)\s/,
    "Each side of `&&` or `||` must be a whole comparison. Name the value again: `x > 0 && x < 10`.",
  ],
  [/\bcatch\s*\(.*\)\s*=>/, "`catch` is not a function, so it takes no `=>`. Delete the arrow."],
  [/\belse\s+if\s*\{/, "`else if` needs a condition. For the last case, write just `else`."],
  [
    /\bfor\s*\((?:let|var)\s[^;]*,[^;]*[<>][^;]*,[^;]*\)/,
    "The three parts of a `for` are separated by `;`, not by commas.",
  ],
  [/\binstance[ _]of\b/, "This is one word: `instanceof`."],
  [/(?<![\w.$])0\d+/, "A number cannot start with 0. Delete the zero in front."],
  [
    /(?<![\w$])\$\{/,
    "A `$` with braces works only inside a text in backticks. Put backticks around the text, or write just the value.",
  ],
  [
    /(?<=\breturn\s+|=\s*)([a-z][\w.]*)(?<!\b(?:await|typeof|new|yield|class|async))\s*(?=\{|["'])|^\s*(console\.\w+|print)(?:\s*["']|\s+[`\w])/,
    "A call needs round brackets around its arguments: `$1$2(...)`.",
  ],
  [
    /\bfor\s*\((?:const|let)\s+(\w+)\s*:[^;=]*\)\s*\{|\bforeach\s*\(/i,
    "This loop is from another language. Here, write `for (const item of items) { ... }`.",
  ],
  [
    /(?<=\breturn\s+)(ok|err)\s+(?!as\b|in\b)\w/,
    "A call needs round brackets around its argument: `$1(...)`.",
  ],
  [/\{\s*(["'].*["'])\s*\}/, "A field needs a name in front of its value, as in `{ kind: $1 }`."],
  [/(?<=[\w)]\s+)x(?=\s+[\w(])(?<!(?:const|let|return|of|in|typeof)\s+x)/, "To multiply, write `*`."],
  [
    /(?<=(?:=|\breturn)\s+[\w.]+\((?:[^()]*,\s*)?)(\w+):\s*\w(?!.*=>)(?<![{?].*)/,
    "In a call, pass only the values. Names and types with a colon belong in the function's declaration.",
  ],
  [
    /(?<=(?:return|=|\()\s*\{\s*)([\w$]+\.[\w$.]+)\(/,
    "Each field of an object needs its name in front, as in `{ name: $1(...) }`.",
  ],
  [
    /\b(?:const|let)\s*\(([^)]*)\)\s*=/,
    "To unpack an array, put the names in square brackets: `const [$1] = ...`.",
  ],
  [/(?<=[[(,]\s*)\*(\w+)/, "`*$1` is Python. Here, write `...$1`."],
  [
    /(?<=[(=]\s*|return\s+)\(([A-Z]\w*|number|string|int)\)\s*(\w+)/,
    "A cast in round brackets is not TypeScript. Convert the value with a function, or write `$2 as $1` where that is allowed.",
  ],
  [/(?<=^\s*\w+:\s*)([A-Z][a-z]*(?: [A-Za-z]+)+)(?=,?$)/, 'Text must be in quotes: `"$1"`.'],
  [/(?<=[:=]\s*)(\d+) ?([a-z]{1,10})(?=[,;]?$)(?<!\dn)/, "A number has no unit after it. Write just `$1`."],
  [/:=/, "`:=` is not TypeScript. Write `const name = ...`."],
  [/^\s*(?:export\s+)?type\s+(\w+)\s*\{/, "A `type` needs `=` after its name: `type $1 = { ... }`."],
  [/\binterface\s+(\w+)\s*=/, "An `interface` takes no `=`. Write `type $1 = ...`, or delete the `=`."],
  [
    /^\s*import\s+(\w+(?:\s*,\s*(?:type\s+)?\w+)+)\s+from/,
    "The names in an import go in braces: `import { $1 } from ...`.",
  ],
  [/\bfrom\s+([#.][\w/.-]+)/, 'The path of an import goes in quotes: `from "$1"`.'],
  [/^\s*import\s+\{[^}]*\}\s*(?=["'])/, "`from` is missing between the names and the path."],
  [
    /\bfunction\s+async\b|\basync\s+export\b/,
    "These words are in the wrong order. Write `export async function`.",
  ],
  [
    /\bfunction\b[^=]*\)(?::[^=]+)?\s*=>\s*\{$/,
    "A `function` takes no `=>`. Delete the arrow, and keep the `{`.",
  ],
  [
    new RegExp(`\\b(?:const|let)\\s+(${RESERVED})\\s*[=:]`),
    "`$1` is a word of the language, so it cannot be a name. Choose another name.",
  ],
  [
    /\b(?:const|let)\s+(\w+-\w+|\d\w*|\w+ \w+)\s*=/,
    "`$1` cannot be a name. Use one word that starts with a letter, such as `seatsLeft`.",
  ],
  [/^\s*case\s[^:]*$/, "A `case` ends with a colon: `case ...:`."],
  [
    /(?<![?:]\s*|\w\??:.*)(?:[?:]|\?\?|\|\||&&|=>)\s+(return|throw)\b/,
    "`$1` is a statement, so it cannot be part of an expression. Use an `if`, or put `$1` at the start.",
  ],
  [/\?\s+(return|throw)\b/, "`$1` cannot go inside `? :`. Use an `if`, or put `$1` at the start."],
  [/(?<=[\w>]\()\s*(\w+):\s*["'`]/, "Fields must be inside braces, as an object: `({ $1: ... })`."],
  [
    /(?<=\(\{[^}]*\b)(\w+)\s*=\s*["'`\w]/,
    "In an object, a field gets its value with a colon: `$1: ...`, not `=`.",
  ],
  [
    /(?<=[{,]\s*)(\w+(?:\.\w+)*\.(\w+))(?=\s*[,}])(?<=\{[^()[\]]*)/,
    "Each field of an object needs its name in front. Write `name: $1`, with the name that the type gives.",
  ],
]);
