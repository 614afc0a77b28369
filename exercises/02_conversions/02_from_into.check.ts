import { check, fc, nearMisses } from "tslings/check";

const name = fc.constantFrom(
  "Al",
  "",
  " ",
  "0",
  "Zoë",
  "O'Neil-Li",
  "A\nB",
  "李",
  "Al".repeat(40),
);
const age = fc.oneof(
  fc.nat(300).map(String),
  fc.constantFrom("", " ", "x", "1.0", "1e2", "0x10", "-1", "1\n", "007"),
);
const rest = fc.constantFrom("", "", "", ",", ",1");

// Every mix of these, in one to three fields.
const few = ["", " ", "Al", "0", "256"];
const oneMore = (text) => few.map((field) => `${text},${field}`);
const pairs = few.flatMap(oneMore);
const mixes = [...few, ...pairs, ...pairs.flatMap(oneMore)].map((text) => [
  text,
]);

// The header leaves open whether "+20" and "-0" are ages.
const when = (text) => !/^[^,]+,(\+\d+|-0+)$/.test(text);

check("personFrom", {
  inputs: [nearMisses("Mark,20", "Q,255", "Ida,0", ",1", "Al,1,2")],
  when,
});
check("personFrom", {
  inputs: [fc.tuple(name, age, rest).map(([n, a, r]) => `${n},${a}${r}`)],
  examples: mixes,
  runs: 300,
});
