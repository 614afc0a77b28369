import { check, codeRule, nearMisses } from "tslings/check";

check("main", {
  inputs: [nearMisses("42", "0", "-7")],
  examples: [["5000000000"], ["9007199254740992"], ["-9007199254740992"]],
  runs: 30,
});

codeRule("the errors of createPositive have a message", (code) => {
  // An error can also get its message from a type that already has one.
  const sources = ["message", "Error", "AnyError", "ParseIntError"];
  const used = code.usedBy("createPositive");
  const found = used.some(({ text }) => sources.includes(text));
  return found || used.length === 0 ? undefined : "createPositive";
});
