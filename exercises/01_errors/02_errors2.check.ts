import { check, codeRule, each, fc, nearMisses } from "tslings/check";

const good = fc.nat(255).map(String);
const almost = nearMisses("2", "0", "255", "256", "1.0", "1e2", "0x1");
const few = each("0", "1", "2", "255", "", "two", " ", "-1", "1.5", "256");

// The error must be unchanged, so it may not gain fields.
const unchanged = { exact: (expected) => !expected.ok };

check("ticketTotal", { inputs: [good, good], runs: 60 });
check("ticketTotal", { inputs: [almost, each("1")], ...unchanged, runs: 60 });
check("ticketTotal", { inputs: [each("1"), almost], ...unchanged, runs: 60 });
check("ticketTotal", { inputs: [few, few], ...unchanged, runs: 1 });

codeRule("ticketTotal reads the counts with parseInteger", (code) => {
  const used = code.usedBy("ticketTotal").map(({ text }) => text);
  return used.includes("parseInteger") ? undefined : "ticketTotal";
});
