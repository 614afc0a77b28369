import { check, nearMisses } from "tslings/check";

const text = nearMisses("42", "1", "0", "-555", "1.0", "1e3", "0x1");
const examples = [
  ["9007199254740991"],
  ["9007199254740992"],
  ["-9007199254740991"],
  ["-9007199254740992"],
];

check("parsePosNonzero", { inputs: [text], examples, runs: 60 });

check("advice", {
  inputs: [text],
  examples: [[""], ...examples],
  run: (code, input) => {
    const result = code.parsePosNonzero(input);
    return result.ok ? "no error" : code.advice(result.error);
  },
  call: (input) => `advice(parsePosNonzero(${input}).error)`,
  runs: 30,
});
