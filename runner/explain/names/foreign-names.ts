import { lookUp } from "../words.ts";

type Entry = readonly [language: string, instead: string];

const PYTHON = "Python";
const RUST = "Rust";
const BOTH = "Python or Rust";
const OTHER = "from another language";

const TYPES: Readonly<Record<string, Entry>> = {
  "int float double long integer Integer Int Float": [OTHER, "`number`"],
  "u8 u16 u32 u64 usize i8 i16 i32 i64 isize f32 f64": [
    RUST,
    "`number`. To convert, use `Number(...)` or `Math.trunc(...)`",
  ],
  "u128 i128": [RUST, "`bigint`"],
  "str char Str": [BOTH, "`string`"],
  "bool Bool": [BOTH, "`boolean`"],
  "Vec list List": [BOTH, "the item's type and `[]`, as in `string[]`"],
  "dict Dict HashMap": [BOTH, "`Record<string, T>` or `Map<K, V>`"],
  "tuple Tuple": [PYTHON, "the types in square brackets, as in `[string, number]`"],
  "Option Optional": [BOTH, "`T | undefined`"],
  Union: [PYTHON, "`A | B`"],
  Any: [PYTHON, "`unknown`"],
  None: [PYTHON, "`undefined`, or `void` for a function that returns nothing"],
  Exception: [PYTHON, "`Error`"],
};

const VALUES: Readonly<Record<string, Entry>> = {
  None: [BOTH, "`undefined`"],
  "nil NULL Null": [OTHER, "`undefined` or `null`"],
  True: [PYTHON, "`true`"],
  False: [PYTHON, "`false`"],
  Some: [RUST, "the value itself, and `undefined` for no value"],
  len: [PYTHON, "`.length` after the value, as in `$.length`"],
  print: [PYTHON, "`console.log(...)`"],
  "System alert println printf puts eprintln": [OTHER, "`console.log(...)`"],
  format: [RUST, `the text in backticks, with each value as \`\${name}\``],
  "panic unreachable todo unimplemented": [RUST, "`throw new Error(...)`"],
  "str repr": [PYTHON, "`String($)`"],
  "int float": [PYTHON, "`Number($)`, or call a function that parses strictly"],
  bool: [PYTHON, "`Boolean($)`"],
  "list tuple": [PYTHON, "`[...$]`"],
  dict: [PYTHON, "an object, `{ ... }`, or `new Map()`"],
  set: [PYTHON, "`new Set(...)`"],
  range: [PYTHON, "`for (let i = 0; i < end; i++)`"],
  enumerate: [PYTHON, "`for (const [index, item] of $.entries())`"],
  isinstance: [PYTHON, '`$ instanceof SomeClass`, or `typeof $ === "string"`'],
  type: [PYTHON, "`typeof $`"],
  hasattr: [PYTHON, '`"name" in $`'],
  "abs min max round floor ceil pow sqrt trunc": [PYTHON, "`Math.@(...)`"],
  math: [PYTHON, "`Math`"],
  json: [PYTHON, "`JSON`, as in `JSON.parse(text)`"],
  sum: [PYTHON, "`$.reduce((a, b) => a + b, 0)`"],
  sorted: [PYTHON, "`$.toSorted(...)`"],
  all: [PYTHON, "`.every(...)` after the array"],
  any: [PYTHON, "`.some(...)` after the array"],
  ord: [PYTHON, "`$.codePointAt(0)`"],
  self: [BOTH, "`this`"],
  pass: [PYTHON, "nothing: an empty block is just `{}`"],
  not: [PYTHON, "`!`"],
  elif: [PYTHON, "`else if`"],
  raise: [PYTHON, "`throw`"],
  loop: [RUST, "`while (true)`"],
  "Exception ValueError RuntimeError KeyError": [PYTHON, "`Error`, as in `throw new Error(...)`"],
  "inf Inf": [BOTH, "`Infinity`"],
  "nan NAN": [BOTH, "`NaN`"],
};

const MEMBERS: Readonly<Record<string, Entry>> = {
  "len size count Length": [OTHER, "`$.length`, with no brackets"],
  "is_empty isEmpty": [RUST, "`$.length === 0`"],
  "append add": [PYTHON, "`$.push(...)`"],
  extend: [BOTH, "`$.push(...items)`"],
  strip: [PYTHON, "`$.trim()`"],
  lstrip: [PYTHON, "`$.trimStart()`"],
  rstrip: [PYTHON, "`$.trimEnd()`"],
  "lower to_lowercase": [BOTH, "`$.toLowerCase()`"],
  "upper to_uppercase": [BOTH, "`$.toUpperCase()`"],
  contains: [OTHER, "`$.includes(...)`"],
  contains_key: [RUST, "`$.has(...)`"],
  "find index": [BOTH, "`$.indexOf(...)`, which gives -1 if there is none"],
  "isdigit isnumeric isdecimal is_ascii_digit is_digit": [BOTH, "`/^\\d+$/.test($)`"],
  "splitlines lines": [BOTH, '`$.split("\\n")`'],
  "split_once partition": [BOTH, "`$.indexOf(...)`, and then `$.slice(...)` for each part"],
  chars: [RUST, "`[...$]`"],
  "iter into_iter collect clone to_owned into as_str": [RUST, "just `$`"],
  enumerate: [RUST, "`$.entries()`"],
  all: [RUST, "`$.every(...)`"],
  any: [RUST, "`$.some(...)`"],
  equals: [OTHER, "`$ === ...`"],
  items: [PYTHON, "`Object.entries($)`"],
  format: [PYTHON, `the text in backticks, with each value as \`\${name}\``],
  join: [PYTHON, "`items.join($)`, with the array first"],
  parse: [RUST, "a call to a parsing function, with `$` as its argument"],
  "abs floor ceil round sqrt trunc": [RUST, "`Math.@($)`"],
  "min max pow": [RUST, "`Math.@($, ...)`"],
  "is_integer isInteger": [BOTH, "`Number.isInteger($)`"],
  is_none: [RUST, "`$ === undefined`"],
  is_some: [RUST, "`$ !== undefined`"],
  unwrap_or: [RUST, "`$ ?? fallback`"],
  "unwrap expect": [RUST, "just `$`, after a check for `undefined` if it needs one"],
};

/** In the tables, `$` stands for the learner's value and `@` for the name. */
function sentence(
  table: Readonly<Record<string, Entry>>,
  name: string,
  shown: string,
  subject: string,
): string | undefined {
  const [language, instead] = lookUp(table, name) ?? [];
  const words = instead?.replace("@", name).replace(/\$(?![{/])/g, () => subject);
  return words && `\`${shown}\` is ${language}. Here, write ${words}.`;
}

export const foreignType = (name: string): string | undefined => sentence(TYPES, name, name, "");
export const foreignValue = (name: string, argument: string): string | undefined =>
  sentence(VALUES, name, name, argument);
export const foreignMember = (name: string, owner: string): string | undefined =>
  sentence(MEMBERS, name, `.${name}`, owner);
