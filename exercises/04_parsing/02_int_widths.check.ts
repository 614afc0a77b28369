import { check, each, fc, nearMisses } from "tslings/check";

const BITS = [8, 16, 32, 64, 128];
const TYPES = BITS.flatMap((bits) => [`u${bits}`, `i${bits}`]);

const FOR_EVERY_TYPE = ["", "+", "-", "0", "+0", "-0", "-1", "+1", "-x", "x"];
const ODD_TEXTS = [
  ...["00", "-00", "-007", "+007", "++1", "+-1", "-+1", "--1", "0-1", "0+1"],
  ...["1\n", "\n1", "1\t", "1 2", "- 1", "1e1", "1n", "1.", "a", "F", "٣"],
  ...["３", "²", "−1", "1🚗", "-999", "999 ", " 999", "x999", "999.0", "999-"],
  ...[50, 400].flatMap((count) => [
    "0".repeat(count),
    `${"0".repeat(count)}7`,
    `-${"0".repeat(count)}7`,
    "9".repeat(count),
    `-${"9".repeat(count)}`,
  ]),
];

/** Texts at and around the ends of a type, some with a second problem. */
function aroundTheEnds(type) {
  const count = 2n ** BigInt(type.slice(1));
  const ends = type.startsWith("u") ? [count] : [count / 2n, -count / 2n];
  return ends
    .flatMap((end) => [end - 1n, end, end + 1n])
    .flatMap((n) => [`${n}`, `+${n}`, `${n}x`, `${n}0`, `0${n}`]);
}

check("parseSized", {
  inputs: [
    fc.oneof(
      nearMisses("7", "-128", "+127", "255", "0065535"),
      fc.bigInt(-(2n ** 65n), 2n ** 65n).map(String),
    ),
    each(...TYPES),
  ],
  examples: [
    ...TYPES.flatMap((type) =>
      [...FOR_EVERY_TYPE, ...aroundTheEnds(type)].map((text) => [text, type]),
    ),
    ...ODD_TEXTS.flatMap((text) => [
      [text, "u8"],
      [text, "i8"],
      [text, "i128"],
    ]),
  ],
});

// Every character on a keyboard, at each kind of place.
const KEYS = Array.from({ length: 95 }, (_, n) => String.fromCharCode(32 + n));

check("parseSized", {
  inputs: [each(...KEYS.flatMap((key) => [`${key}1`, `1${key}`])), each("i16")],
  runs: 1,
});
