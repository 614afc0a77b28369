import { check, each, fc } from "tslings/check";

// A shape has its own fields and no others. A fault may have more.
const exact = (expected) => expected.ok;

const GOOD = [
  { kind: "circle", radius: 1 },
  { kind: "label", text: "a", size: 1 },
  { kind: "group", shapes: [] },
];
const VALUES = [
  ...[null, true, 0, -1, 0.5, Infinity, "", " a ", "1", [], {}, { length: 0 }],
  ...["Circle", "label ", "constructor", ["circle"], undefined, NaN, 1n],
];
const oneChange = GOOD.flatMap((shape) => [
  { ...shape, color: "red" },
  { radius: -1, text: 7, size: -1, shapes: 7, ...shape },
  ...Object.keys(shape).flatMap((field) => [
    Object.fromEntries(Object.entries(shape).filter(([key]) => key !== field)),
    ...VALUES.map((value) => ({ ...shape, [field]: value })),
  ]),
]);
const SHAPES = [
  ...oneChange,
  ...VALUES,
  // One field at its edge, while the other is good or bad.
  ...["", " ", 0, null].flatMap((text) =>
    [0.5, 0, "1", undefined].map((size) => ({ kind: "label", text, size })),
  ),
  { kind: "label" },
  { size: 0, text: 0, kind: "label" },
];
const group = (shapes) => ({ kind: "group", shapes });

check("parseShape", {
  inputs: [each(...SHAPES, ...SHAPES.map((shape) => group([shape])))],
  examples: [[group(Array.from({ length: 12 }, () => null))]],
  exact,
  runs: 1,
});

// Groups inside groups, with several faults or with none.
const good = fc.constantFrom(...GOOD);
const leaf = fc.oneof(good, good, fc.constantFrom(...SHAPES));
const groupOf = (inner) =>
  fc.array(fc.oneof(leaf, inner), { maxLength: 3 }).map(group);

check("parseShape", {
  inputs: [groupOf(groupOf(groupOf(leaf)))],
  exact,
  runs: 80,
});
