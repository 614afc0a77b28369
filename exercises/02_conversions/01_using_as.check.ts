import { check, fc, nearMisses } from "tslings/check";

const good = fc.oneof(
  fc.nat(5).map(String),
  fc.integer({ min: -2000, max: 20_000 }).map((n) => String(n / 100)),
  fc.constantFrom("0", "0.001", ".5", "5.", "+2", "1e2", "1E-2", "007"),
);
const bad = fc.constantFrom("", " ", "wet", " 1", "0x1", "Infinity", "1e999");
const few = ["0", "1", "-1", "", "wet"];

// The order of the additions can change the last digits of a mean.
const rounded = (result) =>
  result.ok && typeof result.value === "number"
    ? { ok: true, value: Number(result.value.toFixed(9)) }
    : result;

check("meanRainfall", {
  inputs: [fc.array(good, { maxLength: 12, size: "max" })],
  examples: [[["6e23"]], [["1", "1", "4"]], [["1", "0", "0"]]],
  view: rounded,
  runs: 60,
});
check("meanRainfall", {
  inputs: [fc.array(fc.oneof(good, bad), { maxLength: 5 })],
  examples: few.flatMap((a) => [[[a]], ...few.map((b) => [[a, b]])]),
  view: rounded,
  runs: 60,
});
check("meanRainfall", {
  inputs: [nearMisses("3.5", "0", "-1e2").map((text) => [text])],
  runs: 60,
});

const digit = fc.constantFrom(..."01234567899999");

check("nextSerial", {
  inputs: [
    fc.string({ unit: digit, minLength: 1, maxLength: 40, size: "max" }),
  ],
  examples: [
    ...["0", "9", "99", "109", "007", "9007199254740991", "9007199254740993"],
    ...[15, 16, 21, 22, 320].map((length) => "9".repeat(length)),
  ].map((serial) => [serial]),
  // Zeros at the start may be kept or dropped.
  view: (next, serial) =>
    /^0\d/.test(serial) && typeof next === "string"
      ? next.replace(/^0+/, "")
      : next,
  runs: 60,
});

const edges = [0n, 2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 64n, 10n ** 309n];

check("toNumber", {
  inputs: [fc.bigInt({ min: -(2n ** 55n), max: 2n ** 55n })],
  examples: edges
    .flatMap((edge) => [edge - 2n, edge - 1n, edge, edge + 1n, edge + 2n])
    .flatMap((big) => [[big], [-big]]),
  runs: 60,
});
