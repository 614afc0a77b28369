import { check, each, fc, nearMisses } from "tslings/check";

// The text may be quoted by hand, or with JSON.stringify.
function view(result, text) {
  if (result.ok) return result;
  const { kind, message } = result.error;
  const plain = message.replace(JSON.stringify(text), () => `"${text}"`);
  return { ok: result.ok, error: { kind, message: plain } };
}

const zeros = "0".repeat(20);
const nines = "9".repeat(400);

check("parseAdjustment", {
  inputs: [nearMisses("7", "-42", "+105", "9007199254740991")],
  examples: [
    ...["-0", "+0", "00", "-007", "+", "+-1", "-+1", "++1", "7\n", "\n7"],
    ...["1\n2", "1.", ".1", "1_0", "1n", "0b1", "0o7", "1E3", "NaN", "  "],
    ...["٣", "３", "²", "−3", "–3", "1/", "1:", ",1", "$&", '"1"', "TEN"],
    ...["2147483648", "-2147483649", "4294967296", "1000000000000000"],
    ...["+9007199254740991", "+9007199254740992", "09007199254740993"],
    ...["-9007199254740993", "10000000000000000", "99999999999999999999x"],
    ...["99999999999999999999.5", "1e99", zeros, `${zeros}7`, `-${zeros}7`],
    ...[nines, `-${nines}`, `${"0".repeat(400)}7`],
  ].map((text) => [text]),
  view,
});

check("parseAdjustment", {
  inputs: [
    fc
      .tuple(each("", "-", "+", "0"), fc.bigInt(0n, 2n ** 54n))
      .map((parts) => parts.join("")),
  ],
  runs: 50,
  view,
});

// Every character on a keyboard, at each kind of place.
const KEYS = Array.from({ length: 95 }, (_, n) => String.fromCharCode(32 + n));

check("parseAdjustment", {
  inputs: [each(...KEYS.flatMap((key) => [`${key}1`, `1${key}`]))],
  view,
  runs: 1,
});

const twoOf = each("1", "2", "x", "y");

check("parseAdjustment leaves its earlier results as they were", {
  inputs: [twoOf, twoOf],
  run: (code, ...both) => both.map((one) => code.parseAdjustment(one)),
  call: (first, second) =>
    `[parseAdjustment(${first}), parseAdjustment(${second})]`,
  runs: 1,
});
