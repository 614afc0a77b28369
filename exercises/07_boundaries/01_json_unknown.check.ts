import { check, each, fc, nearMisses } from "tslings/check";

// A Save has its three fields and no others. An error may have more.
const exact = (expected) => expected.ok;

const GOOD = { hero: "A", health: 1, inventory: [] };
const values = [
  ...[
    undefined,
    null,
    true,
    false,
    "",
    " ",
    "A",
    " A ",
    "50",
    {},
    { length: 0 },
  ],
  ...[0, 0.001, 7, 99.9, 100, 100.001, 101, -0.001, -1],
  ...[[], [""], ["b", "a", "b"], [" A "], [50], [null], [["a"]], [{}], [true]],
  ...[[0, "a"], ["a", 0, "b"], ["a", "b", "c", false], { 0: "a", length: 1 }],
];
const oneChange = ["hero", "health", "inventory", "gold"].flatMap((field) =>
  values.map((value) => JSON.stringify({ ...GOOD, [field]: value })),
);

check("loadSave", {
  inputs: [
    each(...oneChange, ...values.map((v) => JSON.stringify(v) ?? "undefined")),
  ],
  examples: [
    ['{"hero":"A","health":1e999,"inventory":[]}'],
    ['{"__proto__":{"hero":"A"},"health":1,"inventory":[]}'],
    ['{"hero":"A","health":1,"inventory":[],"__proto__":{"gold":1}}'],
    ['{"hero":"A","health":1,"inventory":[],"constructor":1,"length":0}'],
    ['{"hero":"A","health":1,"inventory":[],"hasOwnProperty":1}'],
    ['[{"hero":"A","health":1,"inventory":[]}]'],
    ['\ufeff{"hero":"A","health":1,"inventory":[]}'],
    [" []"],
    [" null "],
  ],
  exact,
  runs: 1,
});

// Several faults at once, with the fields in any order.
const mostly = (good) =>
  fc.oneof(good, good, fc.constant(undefined), fc.constantFrom(...values));
const save = fc.tuple(
  mostly(fc.string()).map((value) => ["hero", value]),
  mostly(fc.nat(400).map((n) => n / 4)).map((value) => ["health", value]),
  mostly(fc.array(fc.string())).map((value) => ["inventory", value]),
);

check("loadSave", {
  inputs: [
    fc
      .tuple(save, fc.boolean())
      .map(([fields, backwards]) =>
        JSON.stringify(
          Object.fromEntries(backwards ? fields.toReversed() : fields),
        ),
      ),
  ],
  exact,
  runs: 150,
});

// Each field good, missing, of the wrong type, or with a bad value.
check("loadSave", {
  inputs: [
    each(
      ...["", "A", undefined, 7].flatMap((hero) =>
        [0, 100, undefined, "1", 101].flatMap((health) =>
          [[], ["a"], undefined, 7, [7]].map((inventory) =>
            JSON.stringify({ hero, health, inventory }),
          ),
        ),
      ),
    ),
  ],
  exact,
  runs: 1,
});

check("loadSave", {
  inputs: [nearMisses('{"hero":"A","health":5,"inventory":["b"]}', "{}")],
  runs: 30,
});
