import { check, each, fc, nearMisses } from "tslings/check";

// `exact`, to tell -0 from 0.
const exact = (expected) => expected.ok;

const BODIES = [
  ...[
    "0",
    "00",
    "007",
    "0.0",
    ".0",
    "0.",
    "0e0",
    "5.",
    ".5",
    ".",
    "",
    "1e",
    "e",
  ],
  ...["1E5", "1E+5", "1E-5", "5.E-2", ".5e+1", "1e007", "1e.", "1e5.", ".e1"],
  ...["1e308", "1e309", "1e1000", "1e-324", "5e-324", "1e-999", "0e999"],
  ...["inf", "INF", "iNf", "infinity", "InFiNiTy", "nan", "NAN", "in", "infi"],
  ...["infinite", "infinityinity", "infinf", "inity", "infnan", "nannan"],
  ...["1inf", "inf1", "1nan", "nan1", "infe1", "inf.", "1_0", "1f", "1d", "1n"],
  ...[
    "0b1",
    "0o7",
    "1x5",
    "1\n",
    "\n1",
    "inf\n",
    "nan ",
    "٣",
    "３",
    "__proto__",
  ],
  ...["9007199254740993", "0.1234567890123456789", "9".repeat(400)],
  `0.${"0".repeat(400)}1e401`,
];

check("parseFloatStrict", {
  inputs: [nearMisses("1.5", "-2e3", "+.5E-1", "inf", "-Infinity", "NaN")],
  examples: BODIES.flatMap((body) =>
    ["", "-", "+"].map((sign) => [sign + body]),
  ),
  // In upper case a Turkish "ı" is "I". The header does not say if that counts.
  when: (text) => !/[ıİ]/.test(text),
  exact,
});

check("parseFloatStrict", {
  inputs: [
    fc
      .tuple(
        each("", "-", "+"),
        fc.nat(),
        fc.nat(),
        fc.option(fc.integer({ min: -330, max: 330 }), { freq: 3 }),
      )
      .map(
        ([sign, whole, fraction, power]) =>
          `${sign}${whole}.${fraction}${power === null ? "" : `e${power}`}`,
      ),
  ],
  runs: 80,
  exact,
});

// Every character on a keyboard, at each kind of place.
const KEYS = Array.from({ length: 95 }, (_, n) => String.fromCharCode(32 + n));

check("parseFloatStrict", {
  inputs: [
    each(
      ...KEYS.flatMap((key) => [`${key}1`, `1${key}`, `1${key}2`, `1e${key}2`]),
    ),
  ],
  runs: 1,
});
