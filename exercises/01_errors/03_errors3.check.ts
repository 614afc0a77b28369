import { format } from "node:util";
import { check, fc } from "tslings/check";

const entry = fc.oneof(
  fc.nat(60).map(String),
  fc.constantFrom("0", "1", "10", "25", "50", "51", "+5", "05"),
  fc.constantFrom("", " ", "x", " 5", "5 ", "-5", "1.5", "%d", "4294967296"),
);
const few = ["0", "1", "25", "50", "51", "x", ""];

function printedBy(code, entries) {
  const lines = [];
  const { log } = console;
  console.log = (...values) => lines.push(...format(...values).split("\n"));
  try {
    code.main(entries);
  } finally {
    console.log = log;
  }
  // For the entry "+5" or "05", "paid 5" is right too.
  return lines.map((line) => line.replace(/^paid [+0]5,/, "paid 5,"));
}

check("what main prints", {
  inputs: [fc.array(entry, { maxLength: 12, size: "max" })],
  examples: [
    [[]],
    ...few.flatMap((a) => few.map((b) => [[a, b]])),
    ...few.flatMap((a) => few.map((b) => [[a, b, "25"]])),
  ],
  run: printedBy,
  call: (entries) => `main(${entries})`,
  runs: 60,
});
