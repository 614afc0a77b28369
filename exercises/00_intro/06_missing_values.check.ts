import { check, each, fc } from "tslings/check";

const player = fc.record(
  { name: each("Ana", "bo", " Li Wei "), lives: each(0, 1, 2, 3, 4, 99) },
  { requiredKeys: ["name"] },
);

check("nextName", {
  inputs: [fc.array(player, { maxLength: 6 })],
  view: (gives, queueAfter) => ({ gives, queueAfter }),
  runs: 60,
});
check("livesLeft", {
  inputs: [player],
  examples: [[{ name: "Bo", lives: undefined }]],
  runs: 60,
});
