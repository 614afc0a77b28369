import { check, exhaustive, fc, nearMisses } from "tslings/check";

function view(result) {
  if (result.ok) return result;
  const { kind, message, cause } = result.error;
  const isAnError = result.error instanceof Error;
  return { ok: result.ok, error: { kind, message, cause, isAnError } };
}

const city = fc.constantFrom("Rio", "Rio", "", " ", "0", "São Tomé", "A\nB");
const year = fc.oneof(
  fc.nat(3000).map(String),
  fc.constantFrom(
    "",
    "x",
    "-0",
    "+1",
    "1.0",
    "1e3",
    "4294967295",
    "4294967296",
  ),
);
const temperature = fc.oneof(
  fc.integer({ min: -3000, max: 3000 }).map((n) => String(n / 8)),
  fc.constantFrom("", "x", "0", ".5", "5.", "6e23", "1e999", "0x1", "Infinity"),
);
const rest = fc.constantFrom("", "", "", "", ",", ",1");

// Every mix of these, in one to three fields.
const few = ["", " ", "0", "-1", "x"];
const oneMore = (text) => few.map((field) => `${text},${field}`);
const pairs = few.flatMap(oneMore);
const mixes = [...few, ...pairs, ...pairs.flatMap(oneMore)].map((text) => [
  text,
]);

check("parseClimate", {
  inputs: [nearMisses("Rio,1999,25.7", "A,0,-1", ",1,1", "A,1", "")],
  examples: [[",,,"], ["Rio,,1,1"], ...mixes],
  view,
  runs: 30,
});
check("parseClimate", {
  inputs: [
    fc
      .tuple(city, year, temperature, rest)
      .map(([c, y, t, r]) => `${c},${y},${t}${r}`),
  ],
  view,
  runs: 150,
});

exhaustive("a new kind without a message does not compile", {
  union: "ClimateErrorKind",
  member: '"NoCountry"',
  in: ["parseClimate"],
});
