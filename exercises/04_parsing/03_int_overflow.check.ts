import { check, each, fc } from "tslings/check";

const WIDTHS = [8, 16, 32];
const VALUES = [0, 7, 8, 9, 15, 16, 17, 31, 32, 33, 40, 53]
  .flatMap((power) => [
    2 ** power - 2,
    2 ** power - 1,
    2 ** power,
    2 ** power + 1,
  ])
  .flatMap((value) => [value, 0 - value])
  .filter(Number.isSafeInteger);

const covered = {
  inputs: [fc.oneof(fc.integer(), fc.maxSafeInteger()), each(...WIDTHS)],
  examples: VALUES.flatMap((value) => WIDTHS.map((bits) => [value, bits])),
  runs: 50,
};

check("checked", covered);
// `exact`, because a register holds 0, and never -0.
check("saturating", { ...covered, exact: true });
check("wrapping", { ...covered, exact: true });
