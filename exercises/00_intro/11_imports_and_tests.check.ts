// A generated check. It calls your function and the solution's with the same
// inputs, and compares what they give.
import { boundaries, check, codeRule, fc } from "tslings/check";

for (const counts of [boundaries(1, 10, 100), fc.nat(30)]) {
  check("orderCards", {
    inputs: [counts],
    when: (cards) => Number.isInteger(cards) && cards >= 1,
    exact: true,
    runs: 80,
  });
}

codeRule('orderCards uses ok and Ok from "#lib/result"', (code) => {
  const used = code.usedBy("orderCards").map(({ text }) => text);
  const imported = code.words.some(({ text }) => text === "#lib/result");
  if (imported && used.includes("ok") && used.includes("Ok")) return undefined;
  return "orderCards";
});
