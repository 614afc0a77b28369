import { check, each, fc, nearMisses } from "tslings/check";

const PARTS = [
  ...["0", "00", "07", "10", "100", "1000", "+0", "+7", "+07", "-0", "-1", ""],
  ...["2147483648", "4294967295", "04294967295", "4294967296", "04294967296"],
  ...[
    "000000000000007",
    " 7",
    "7 ",
    "7\n",
    "v7",
    "V7",
    "vv7",
    "v+7",
    "1e1",
    "x",
  ],
];

check("parseVersion", {
  inputs: [nearMisses("1.2.3", "v10.0.25")],
  examples: [
    ...PARTS.flatMap((p) => [`${p}.2.3`, `1.${p}.3`, `1.2.${p}`]),
    ...["v1.2", "01.2", "v1.2.3.4", "1.2.3-beta", "1.2.3+4", "+01.+02.+03"],
  ].map((text) => [text]),
  runs: 100,
});

const number = fc.oneof(fc.nat(20), each(1000, 2 ** 31, 2 ** 32 - 1), fc.nat());

check("formatVersion", {
  inputs: [
    fc
      .tuple(number, number, number)
      .map(([major, minor, patch]) => ({ patch, major, minor })),
  ],
  // An object with more fields is still a Version.
  examples: [[{ name: "beta", major: 1, minor: 2, patch: 3 }]],
  runs: 80,
});

const twoOf = each("1.2.3", "4.5.6", "v1.2.3", "v4.5.6");

check("parseVersion leaves its earlier results as they were", {
  inputs: [twoOf, twoOf],
  run: (code, ...both) => both.map((one) => code.parseVersion(one)),
  call: (first, second) => `[parseVersion(${first}), parseVersion(${second})]`,
  runs: 1,
});
