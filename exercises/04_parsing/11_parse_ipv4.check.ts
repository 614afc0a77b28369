import { check, each, fc, nearMisses } from "tslings/check";

const PARTS = [
  ...["0", "9", "10", "99", "100", "199", "200", "249", "250", "255", "256"],
  ...[
    "260",
    "300",
    "999",
    "1000",
    "4294967297",
    "00",
    "01",
    "010",
    "000",
    "0256",
  ],
  ...[
    "",
    " ",
    " 1",
    "1 ",
    "1\n",
    "\n1",
    "+1",
    "-1",
    "-0",
    "+256",
    "1e1",
    "0x1",
  ],
  ...["1_0", "x", "1x", "256x", "1/", "1:", "1,2", "٣", "３"],
];
const FEW = ["1", "", "01", "256"];

const address = (parts) => [parts.join(".")];

check("parseIpv4", {
  inputs: [nearMisses("1.2.3.4", "192.168.0.255")],
  examples: [
    ...PARTS.flatMap((part) =>
      [0, 1, 2, 3].map((at) => address(["1", "2", "3", "4"].with(at, part))),
    ),
    ...FEW.flatMap((a) =>
      FEW.flatMap((b) => FEW.map((c) => address([a, b, "3", c]))),
    ),
    ...[
      "1",
      " ",
      "..",
      "...",
      "....",
      ".1.2.3.4",
      "1.2.3.4..",
      "x.2.3.4.5",
    ].map((text) => [text]),
    address(["1", "2", "3", "9".repeat(30)]),
    address(["1", "2", "3", "9".repeat(400)]),
  ],
  runs: 100,
});

const part = fc.oneof(
  { weight: 4, arbitrary: fc.nat(255) },
  { weight: 1, arbitrary: each(...PARTS) },
);

check("parseIpv4", {
  inputs: [fc.tuple(part, part, part, part).map((parts) => parts.join("."))],
  runs: 150,
});

check("parseIpv4", {
  inputs: [each(...Array.from({ length: 270 }, (_, n) => `1.2.3.${n}`))],
  runs: 1,
});

const twoOf = each("1.2.3.4", "5.6.7.8", "x.9.9.9", "9.9.9.x");

check("parseIpv4 leaves its earlier results as they were", {
  inputs: [twoOf, twoOf],
  run: (code, ...both) => both.map((one) => code.parseIpv4(one)),
  call: (first, second) => `[parseIpv4(${first}), parseIpv4(${second})]`,
  runs: 1,
});
