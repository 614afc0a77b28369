import { check, each, fc, nearMisses } from "tslings/check";

const HOURS = ["00", "11", "22", "23", "24", "99"];
const SIXTIES = ["00", "58", "59", "60", "61"];
const ENDINGS = [
  ...[".", ".0", ".5", ".50", ".000", ".000000000", ".999999999", ".123456789"],
  ...[".0000000000", ".5000000000", ".5.5", "..5", ".-5", ".+5", ". 5", ".5 "],
  ...[".5e1", ".5\n", ".٣", ":5", "55", "x5", "Z"],
];

check("parseTime", {
  inputs: [nearMisses("12:34:56", "23:59:60.25")],
  examples: [
    ...HOURS.flatMap((hour) =>
      SIXTIES.flatMap((minute) =>
        SIXTIES.map((second) => `${hour}:${minute}:${second}`),
      ),
    ),
    // A bad shape comes before a number that is too large.
    ...[
      "12:00:59",
      "23:59:59",
      "23:59:60",
      "23:59:61",
      "12:00:60",
      "24:00:00",
    ].flatMap((time) => ENDINGS.map((ending) => time + ending)),
  ].map((text) => [text]),
  runs: 100,
});

const upTo = (max) => fc.nat(max).map((n) => String(n).padStart(2, "0"));
const digits = fc.string({
  unit: each(..."0123456789"),
  minLength: 1,
  maxLength: 9,
});

check("parseTime", {
  inputs: [
    fc
      .tuple(upTo(23), upTo(59), upTo(59), digits)
      .map(([h, m, s, fraction]) => `${h}:${m}:${s}.${fraction}`),
  ],
});

// A second of 60 in each hour, and in each minute.
const TWO_DIGITS = Array.from({ length: 62 }, (_, n) =>
  String(n).padStart(2, "0"),
);

check("parseTime", {
  inputs: [
    each(
      ...TWO_DIGITS.flatMap((n) => [
        `${n}:59:60`,
        `23:${n}:60`,
        `${n}:23:60`,
        `${n}:${n}:${n}`,
        `12:${n}:${n}`,
      ]),
    ),
  ],
  runs: 1,
});

const twoOf = each("01:02:03.4", "05:06:07", "24:00:00", "00:60:00");

check("parseTime leaves its earlier results as they were", {
  inputs: [twoOf, twoOf],
  run: (code, ...both) => both.map((one) => code.parseTime(one)),
  call: (first, second) => `[parseTime(${first}), parseTime(${second})]`,
  runs: 1,
});
