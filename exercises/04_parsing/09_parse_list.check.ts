import {
  check,
  each,
  falsyValues,
  fc,
  js,
  nearMisses,
  same,
} from "tslings/check";

const MANY = Array.from({ length: 300 }, (_, index) => index).join(",");

check("parseIds", {
  inputs: [nearMisses("1,2,3", "10,0,-2")],
  examples: [
    ",",
    " ",
    "0",
    "2,1,2",
    "1,1,x,x",
    "1.5",
    "1;2",
    MANY,
    `${MANY},x`,
  ].map((text) => [text]),
  runs: 30,
});

check("parseWeights", { inputs: [nearMisses("1.5;0;-2")], runs: 30 });

check("parseShelves", {
  inputs: [nearMisses("1,2/3,4")],
  examples: [["/"], ["1//2"], ["1/2,x/y"]],
  runs: 30,
});

const readWith = {
  run: (code, separator, parseItem, text) =>
    code.listOf(separator, parseItem)(text),
  call: (separator, parseItem, text) =>
    `listOf(${separator}, ${parseItem})(${text})`,
};

const SEPARATORS = [
  ",",
  ".",
  "|",
  " ",
  "\n",
  ", ",
  "::",
  "and",
  "+",
  "\\",
  "$",
];
const keep = js`(text) => ({ ok: true, value: text })`;

check("listOf cuts at the separator", {
  ...readWith,
  inputs: [
    each(",", " ", "::"),
    each(keep),
    fc.string({ unit: each("a", ",", " ", ":", "B", '"'), maxLength: 8 }),
  ],
  examples: SEPARATORS.flatMap((s) => [
    [s, keep, `a${s}b${s}c`],
    [s, keep, `${s}a${s}${s}b,c d;e${s}`],
  ]),
  runs: 50,
});

// Values and errors that are easy to lose, or to take for something else.
const anyValue = fc.oneof(
  falsyValues(),
  each(
    [],
    [1, 2],
    "text",
    { ok: false },
    same(js`new Error("bad")`),
    same(js`{ kind: "BadItem", index: 7, cause: "x" }`),
  ),
);

check("listOf keeps every value", {
  ...readWith,
  inputs: [
    each(","),
    anyValue.map((value) => js`() => ({ ok: true, value: ${value} })`),
    each("a", "a,b"),
  ],
  runs: 80,
});

check("listOf keeps every error", {
  ...readWith,
  inputs: [
    each(","),
    anyValue.map((error) => js`() => ({ ok: false, error: ${error} })`),
    each("a", "a,b"),
  ],
  runs: 80,
});

const pieces = fc
  .array(each("a", "b", "x", ""), { maxLength: 6 })
  .map((list) => list.join(","));

check("listOf gives the item parser each piece once, until one fails", {
  inputs: [pieces],
  run(code, text) {
    const given = [];
    code.listOf(",", (...args) => {
      given.push(...args);
      return args[0] === "x"
        ? { ok: false, error: "bad" }
        : { ok: true, value: 1 };
    })(text);
    return given;
  },
  call: (text) => `listOf(",", refuseX)(${text}) // what refuseX is given`,
  runs: 60,
});

check("each call starts again", {
  inputs: [each("", "1", "1,2", "1,x"), each("", "3", "1,2", "x")],
  run(code, first, second) {
    return [code.parseIds(first), code.parseIds(second)];
  },
  call: (first, second) => `[parseIds(${first}), parseIds(${second})]`,
  runs: 50,
});

// This item parser remembers: the same piece is good once, and then bad.
const noRepeats = js`((seen) => (text) => seen.has(text) ? { ok: false, error: "repeat" } : { ok: true, value: seen.add(text).size })(new Set())`;

check("listOf reports the index of the item that failed", {
  ...readWith,
  inputs: [each(","), each(noRepeats), each("a,b", "a,a", "a,b,a", "a,b,b,a")],
  runs: 1,
});
