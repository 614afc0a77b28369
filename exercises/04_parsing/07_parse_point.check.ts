import { check, each, fc, nearMisses } from "tslings/check";

const NUMBERS = [
  ...["0", "-0", "00", "007", "-007", "0000", "00001", "-00001", "123", "-999"],
  ...["9999", "-9999", "10000", "-10000", "", "-", "+1", "--1", "- 1", "1-"],
  ...[" 1", "1 ", "  1", "1 2", "1.", "1.0", ".5", "1e1", "0x1", "1_0", "|1"],
  ...["\t1", "\n1", "1\n", "\u00a01", "٣", "３", "−1", "(1", "1)", "x", "1x"],
];

check("parsePoint", {
  inputs: [nearMisses("(1,2)", "(-12, 345)", "(1234,-5678)")],
  examples: [
    ...NUMBERS.flatMap((n) => [`(${n},2)`, `(1,${n})`, `(1, ${n})`]),
    ...["(12)", "(1 2)", "(1;2)", "(1.2)", "(1,2,)", "[1,2]", "[1,2)", "(1,2]"],
    ...["(1,2)\n", "\n(1,2)", "x\n(1,2)", "(1,2)\nx", "(1,2);", ")1,2("],
  ].map((text) => [text]),
});

const number = fc.integer({ min: -9999, max: 9999 });

check("parsePoint", {
  inputs: [
    fc
      .tuple(number, each("", " "), number)
      .map(([x, space, y]) => `(${x},${space}${y})`),
  ],
  runs: 50,
});

// Every character on a keyboard, at each kind of place.
const KEYS = Array.from({ length: 95 }, (_, n) => String.fromCharCode(32 + n));

check("parsePoint", {
  inputs: [
    each(
      ...KEYS.flatMap((key) => [`(${key}1,2)`, `(1${key}2)`, `(1,${key}2)`]),
    ),
  ],
  runs: 1,
});

const twoOf = each("(1,2)", "(3,4)", "(1)");

check("parsePoint leaves its earlier results as they were", {
  inputs: [twoOf, twoOf],
  run: (code, ...both) => both.map((one) => code.parsePoint(one)),
  call: (first, second) => `[parsePoint(${first}), parsePoint(${second})]`,
  runs: 1,
});
