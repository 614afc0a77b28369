import { check, each, fc } from "tslings/check";

const hours = each(0, 0.5, 1, 2, 3, 10, 24, 100);

check("price", { inputs: [hours, each(true, false)], runs: 30 });
check("totalHours", {
  inputs: [fc.array(hours)],
  examples: [[[]]],
  view: (gives, ridesAfter) => ({ gives, ridesAfter }),
  runs: 40,
});
check("greeting", { inputs: [each("Bo", "ana", " Li Wei ", "")], runs: 1 });
