import { check, each } from "tslings/check";
import { parsers } from "./duration_parsers.ts";

// The tests trust duration_parsers.ts. This fails if a parser was taken out of
// it, or was broken so that the first two cases are enough to catch it.
check("duration_parsers.ts still has the five parsers", {
  inputs: [
    each("parseA", "parseB", "parseC", "parseD", "parseE"),
    each("1h30m", "1h75m"),
  ],
  examples: ["A", "B", "C", "D", "E"].flatMap((letter) => [
    [`parse${letter}`, "1h30m"],
    [`parse${letter}`, "1h75m"],
  ]),
  run: (_code, name, input) =>
    parsers.find((parser) => parser.name === name)?.parse(input),
  expected: (_name, input) => (input === "1h30m" ? 90 : "refused"),
  call: (name, input) => `${JSON.parse(name)}(${input})`,
  runs: 0,
});
