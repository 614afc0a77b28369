import { habits } from "./broken.ts";

/** These hold quotes or free text, which would mislead the rules about strings. */
export const foreignText = habits([
  [/^\s*#!?\[.*/, "`#[...]` is Rust. TypeScript does not need it: delete the line."],
  [
    /(?<![\w.])#(?![\w$]+\s*[=;:(?]|[\w$]+ in\b|lib\/).*/,
    "`#` starts a comment in Python. Here, write `//`.",
  ],
  [/"""|'''/, "Triple quotes are Python. Here, write a comment with `//`, or a long text in backticks."],
  [/&'\w+/, "Lifetimes and `&` are Rust. Here, the type of text is just `string`."],
  [
    /\bf["']/,
    `An f-string is Python. Here, put the text in backticks, and write each value as \`\${name}\`.`,
  ],
  [/\br["']/, "A raw string is Python or Rust. Here, write a pattern between slashes, as in `/^\\d+$/`."],
]);

export const python = habits([
  [/\belif\b|\belseif\b|\belsif\b/, "`elif` is Python. Here, write `else if (...)`."],
  [/\bdef\s+(\w+)/, "`def` is Python. Here, write `function $1(...) { ... }`."],
  [
    /\braise\s+\w/,
    "`raise` is Python. Here, write `throw new Error(...)`, or `return` the failure if the function returns its errors.",
  ],
  [/\bexcept\b(?=\s*[\w({:])/, "`except` is Python. Here, write `try { ... } catch (error) { ... }`."],
  [/\blambda\b\s*([\w, ]*):/, "`lambda` is Python. Here, write an arrow function: `($1) => ...`."],
  [
    /^\s*from\s+\S.*\simport\s+(.+?);?$/,
    'This is the order of a Python import. Here, write `import { $1 } from "...";`.',
  ],
  [/\bis\s+not\s+(None|null|undefined)\b/, "`is not` is Python. Here, write `!== undefined`."],
  [
    /(?<!\): *\w+ )\bis\s+(None|null|undefined|True|False)\b/,
    "`is` is Python. Here, compare with `===`, as in `=== undefined`.",
  ],
  [/\bnot\s+in\b/, "`not in` is Python. Here, write `!list.includes(item)`."],
  [/(?<=[\w)\]"'`]\s+)and(?=\s+[\w(!"'`-]|$)/, "`and` is Python. Here, write `&&`."],
  [/(?<=[\w)\]"'`]\s+)or(?=\s+[\w(!"'`[{-]|$)/, "`or` is Python. Here, write `||`."],
  [
    /(?<=(?:[(=&|]|\b(?:if|while|return))\s*)not\s+([\w.]+)/,
    "`not` is Python. Here, write `!`, as in `!$1`.",
  ],
  [
    /\[.+\sfor\s+\(?(\w+).*\s(?:in|of)\s+([\w.]+)/,
    "A list comprehension is Python. Here, write `$2.map(($1) => ...)`.",
  ],
  [/[\w)"'`]\s+if\s+[^;{]+\selse\s+[^{\s]/, "`a if test else b` is Python. Here, write `test ? a : b`."],
  [
    /\bfor\s+\(?(\w+)\s+in\s+range\(/,
    "This loop is Python. Here, write `for (let $1 = 0; $1 < end; $1++) { ... }`.",
  ],
  [
    /\bfor\s+(\w+)\s+in\s+([\w.]+)(?<!\.\..*)\s*[:{(]/,
    "This loop is written as in Python or Rust. Here, write `for (const $1 of $2) { ... }`.",
  ],
  [
    /^\s*(?:\}\s*)?(?:else\s+)?(if|while)\b[^?]*:(?=$|\s*(?:return|throw)\b)/,
    "A colon after the condition is Python. Here, write `$1 (condition) { ... }`, with round brackets and braces.",
  ],
  [/^\s*(?:\}\s*)?(else|try|finally)\s*:/, "`$1:` is Python. Here, the block goes in braces: `$1 { ... }`."],
  [
    /(?<=[\w)\]])\[\s*(-?[\w.+ -]*):(-?[\w.+ -]*)\]/,
    "A slice with `[a:b]` is Python. Here, write `.slice(a, b)`.",
  ],
  [
    /\bclass\s+(\w+)\s*\((\w+)\)/,
    "This is how Python names a parent class. Here, write `class $1 extends $2 { ... }`.",
  ],
  [/^\s*assert\s+[\w!]/, "`assert` is Python. Here, write `if (!condition) throw new Error(...)`."],
  [
    /^\s*(?:const|let)\s+(\w+(?:,\s*\w+)+)\s*=/,
    "To unpack an array, put the names in square brackets: `const [$1] = ...`.",
  ],
]);

export const rust = habits([
  [/\blet\s+mut\s+(\w+)/, "`mut` is Rust. Here, any `let` can be changed: write `let $1`."],
  [/\bfn\s+(\w+)/, "`fn` is Rust. Here, write `function $1(...): Type { ... }`."],
  [/^\s*pub\s+\w/, "`pub` is Rust. Here, write `export`."],
  [/^\s*use\s+\w+::/, '`use` is Rust. Here, write `import { name } from "...";`.'],
  [
    /\b(if|while)\s*\(?\s*let\s/,
    "`$1 let` is Rust. Here, put the value in a `const`, check it with `$1 (...)`, and then read its fields.",
  ],
  [
    /(?<!\b(?:const|let|var)\s+|\.)\bmatch\s+[\w(][^=;]*[{:]$/,
    "`match` is Rust or Python. Here, use `if` and `else`, or `switch (value) { case ...: }`.",
  ],
  [
    /(?<=[\w)])\?(?=\s*[;)]|$)(?<!^\s*\w+\?)/,
    "The `?` operator is Rust. Here, put the result in a `const`, return it with an `if` when it is a failure, and then use its `.value`.",
  ],
  [
    /\)\s*->\s*/,
    "`->` is Rust or Python. Here, a return type follows a colon, `f(): Type`, and an arrow function uses `=>`.",
  ],
  [/\w\s*->\s*\S/, "`->` is not TypeScript. An arrow function uses `=>`, and a field is read with a dot."],
  [/::</, "`::<Type>` is Rust. Here, call a function that parses or converts the value."],
  [
    /(\w+)::(\w+)/,
    '`::` is Rust. Here, a member follows a dot, `$1.$2`, and a case of a union is a plain value, such as `{ kind: "$2" }`.',
  ],
  [/(?<=[(,=]\s*)\|([\w, ]+)\|/, "`|$1|` is a Rust closure. Here, write an arrow function: `($1) => ...`."],
  [/\bvec!\[/, "`vec!` is Rust. Here, an array is just `[...]`."],
  [
    /\w\.\.=?[\w(]|\[\.\.\w|\w\.\.\]/,
    "A range with `..` is Rust. Here, write `for (let i = 0; i < end; i++)`, compare with `<`, or use `.slice(start, end)`.",
  ],
  [
    /(?<=[(,:=]\s*)&(?:mut\s+)?\[?\w+/,
    "`&` is Rust. TypeScript has no borrowing, so leave it out. The type of text is `string`.",
  ],
  [/^\s*loop\s*\{/, "`loop` is Rust. Here, write `while (true) { ... }`."],
  [/\bstruct\s+(\w+)/, "`struct` is Rust. Here, write `type $1 = { ... };`."],
  [/^\s*impl\b/, "`impl` is Rust. Here, write plain functions, or methods inside a `class`."],
  [/(?<=[a-z)\]])\.(\d)\b/i, "`.$1` is Rust. Here, read an item of a tuple with `[$1]`."],
  [/\b(\d+)_?[uif](8|16|32|64|128|size)\b/, "A type after a number is Rust. Here, write just `$1`."],
  [
    /(?<=(?:\breturn|[=(])\s*)([A-Z]\w+)\s+\{/,
    "A name before `{` is Rust. Here, an object is just `{ ... }`: delete `$1`.",
  ],
  [
    /(?<=(?:\breturn|[^=]=|=>|\()\s*)if\b/,
    "`if` gives no value here, as it does in Rust. Write `test ? a : b`, or put `return` in each branch.",
  ],
  [
    /^\s*(?:case\s+)?(?:["'].*["']|_)\s*=>/,
    'An arm with `=>` is Rust. In a `switch`, write `case "...":` or `default:`.',
  ],
  [/^\s*case\s[^:]*\{$/, "A `case` ends with a colon, and needs no brace: `case ...:`."],
  [/\.await\b/, "`.await` is Rust. Here, `await` goes in front of the call."],
  [
    /^\s*(int|float|double|bool|boolean|string|String|number)\s+(\w+)\s*=/,
    "A type does not go before the name. Write `const $2 = ...`, or use `let`.",
  ],
]);
