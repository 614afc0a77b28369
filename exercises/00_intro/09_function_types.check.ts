import { check, each, fc, js } from "tslings/check";

check("priceTags", {
  inputs: [
    fc.array(each(0, 1, 2.5, 5, 10, 99), { maxLength: 6 }),
    each(
      js`(price) => price / 4`,
      js`(price) => price`,
      js`(price) => Math.max(0, price - 5)`,
      js`(price) => price - 5`,
      js`(price) => price / 3`,
      js`() => 0`,
      js`() => 3`,
    ),
  ],
  runs: 80,
});

check("halfPrice", { inputs: [each(0, 1, 5, 99)], runs: 0 });
