import { check, fc } from "tslings/check";

// The first and the last character of each size in UTF-8, and characters that
// join the one before them.
const characters = [
  ..."a é€🦊\n\r%",
  ..."\u007f\u0080\u07ff\u0800\uffff\u{10000}\u{10ffff}",
  ..."\u0301\u200d\ufe0f\ufeff\0",
];
const text = fc.string({ unit: fc.constantFrom(...characters) });
const examples = [...characters, "e\u0301", "🦊🦊", "🇳🇴"].map((one) => [one]);

check("charCount", { inputs: [text], examples, runs: 60 });
check("byteCount", { inputs: [text], examples, runs: 60 });

const word = fc.string({
  unit: fc.constantFrom(..."abc é€🦊\u0301"),
  maxLength: 12,
  size: "max",
});
const shortWord = fc.constantFrom("", "a", "b", "🦊", "ab", "  ", "abc");
const withIds = (texts) => texts.map((text, id) => ({ text, id }));
const items = fc
  .array(fc.oneof(shortWord, word), { maxLength: 14, size: "max" })
  .map(withIds);

check("longest", {
  inputs: [items],
  examples: [
    ["ab", "é€"],
    ["é€", "ab"],
    ["aaa", "b", "cc"],
    ["a", "bb", "cc"],
    ["", ""],
  ].map((texts) => [withIds(texts)]),
  runs: 120,
});
check("longest", {
  inputs: [items],
  view: (result, list) => ({
    givesAnItemAndNotACopy: result === undefined || list.includes(result),
    listAfterTheCall: list,
  }),
  runs: 50,
});

check("squareInPlace", {
  inputs: [fc.integer({ min: -400, max: 400 }).map((n) => ({ value: n / 4 }))],
  examples: [0, 1, -1, 0.5, 100_000].map((value) => [{ value }]),
  view: (_result, box) => box,
  runs: 30,
});
