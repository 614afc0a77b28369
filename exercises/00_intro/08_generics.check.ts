import { check, each, fc } from "tslings/check";

const answer = fc.record({
  question: each("Why?", "When?", ""),
  value: each("yes", "", 7, 0, true, false, null, undefined, [1, 2]),
});

check("valuesOf", {
  inputs: [fc.array(answer, { maxLength: 5 })],
  examples: [[[]]],
  view: (gives, answersAfter) => ({ gives, answersAfter }),
  runs: 80,
});
