import { check, each, fc } from "tslings/check";

const text = each(
  "Maps",
  "a",
  "Tea: A Guide",
  " Rivers ",
  "Why?",
  "0",
  "undefined",
);

check("fullTitle", {
  inputs: [
    fc.record(
      { id: fc.nat(9), title: text, subtitle: text },
      { requiredKeys: ["id", "title"] },
    ),
  ],
  examples: [
    [{ id: 1, title: "Maps", subtitle: undefined }],
    [{ id: 1, title: "", subtitle: "Maps" }],
    [{ id: 1, title: "" }],
  ],
  runs: 80,
});
