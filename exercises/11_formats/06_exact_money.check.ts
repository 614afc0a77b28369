import { check, each, fc, nearMisses } from "tslings/check";

check("parseAmount", {
  inputs: [nearMisses("19.99", "-0.5", "8", "123456789012345678901.07")],
  examples: ["0", "-0", "-0.00", "007.10", "1.500", "-", "1\n", "0x10"].map(
    (text) => [text],
  ),
  runs: 100,
});

check("splitBill", {
  inputs: [
    fc.oneof(
      fc.bigInt({ min: -30n, max: 30n }),
      each(10n ** 20n + 3n, -(10n ** 20n) - 3n),
    ),
    fc.integer({ min: 1, max: 8 }),
  ],
  examples: [
    [0n, 2],
    [2n, 3],
    [-2n, 3],
    [5n, 1],
    [23n, 12],
    [10n ** 20n + 3n, 7],
  ],
  runs: 100,
});
