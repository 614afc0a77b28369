import { check, each, fc, js, thrownValues } from "tslings/check";
import { play, wait } from "#lib/testing/clock";

/** After `ms`, it gives its `cents`, or `rejects`. One that `throws` does so at once. */
class FakeCourier {
  asked = [];
  constructor(setup) {
    this.name = setup.name;
    this.setup = setup;
  }
  price(grams) {
    this.asked.push(`${grams} g at ${Date.now()} ms`);
    if ("throws" in this.setup) throw this.setup.throws;
    return wait(this.setup.ms).then(() => {
      if ("rejects" in this.setup) throw this.setup.rejects;
      return this.setup.cents;
    });
  }
}

const names = each("B", "A", "2", "1", "constructor");
const delays = each(0, 20, 10, 3_600_000);

const setups = fc.oneof(
  fc
    .tuple(names, delays, each(5, 0, 300, 2.5))
    .map(([name, ms, cents]) => ({ name, ms, cents })),
  fc
    .tuple(names, delays, thrownValues())
    .map(([name, ms, rejects]) => ({ name, ms, rejects })),
  fc.tuple(names, each("down")).map(([name, throws]) => ({ name, throws })),
);

const comparing = {
  inputs: [fc.array(setups, { maxLength: 4 }), each(100, 0, 2.5)],
  examples: [
    [[{ name: "A", ms: 0, cents: 0 }], 100],
    [
      [
        { name: "A", ms: 0, cents: 5 },
        { name: "A", ms: 0, cents: 5 },
      ],
      100,
    ],
    [
      [
        { name: "A", throws: "down" },
        { name: "A", throws: "down" },
      ],
      100,
    ],
  ],
  run: async (code, list, grams) => {
    const couriers = list.map((setup) => new FakeCourier(setup));
    const { status, value, endedAt } = await play(() =>
      code.compare([...couriers], grams),
    );
    return {
      status,
      value,
      endedAt,
      asked: couriers.map(({ asked }) => asked),
    };
  },
  call: (list, grams) =>
    `compare(${list}.map((setup) => new FakeCourier(setup)), ${grams})`,
  runs: 70,
};

check("compare", comparing);

// The long one comes last, so that a short failure is found first.
check("compare", {
  ...comparing,
  examples: [[js`Array(60).fill({ name: "A", ms: 10, cents: 5 })`, 100]],
  runs: 0,
});
