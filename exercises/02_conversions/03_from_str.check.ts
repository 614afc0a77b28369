import { check, fc, nearMisses } from "tslings/check";
import { parseInteger, U8 } from "#lib/parse";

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

// Where both fields are bad, the error for the age is right too.
function allow(result, text) {
  if (!/^,[^,]*$/.test(text) || result.ok !== false) return false;
  const { error } = parseInteger(text.slice(1), U8);
  return (
    error !== undefined &&
    result.error?.kind === "ParseInt" &&
    result.error.cause?.kind === error.kind &&
    result.error.cause.message === error.message
  );
}

check("parsePerson", {
  inputs: [nearMisses("John,32", "Q,255", "Ida,0", ",1", "Al,1,2", "")],
  examples: mixes,
  allow,
});
check("parsePerson", {
  inputs: [fc.tuple(name, age, rest).map(([n, a, r]) => `${n},${a}${r}`)],
  allow,
  runs: 300,
});
