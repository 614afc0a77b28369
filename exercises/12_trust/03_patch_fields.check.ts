import { check, each, fc } from "tslings/check";

const task = fc.record(
  {
    owner: each("ana"),
    title: each("a", "A", "", " a "),
    note: each("a", "A", "", " a ", "null", undefined),
    minutes: each(1, 0, -1, 0.5, undefined),
  },
  { requiredKeys: ["owner", "title"] },
);
const patch = fc.record(
  {
    title: each("b", "", " b ", undefined),
    note: each("b", "", " b ", "null", null, undefined),
    minutes: each(2, 0, -2, 2.5, null, undefined),
    owner: each("eve", null),
    admin: each(true),
  },
  { requiredKeys: [] },
);

// Frozen, because the arguments must not change.
check("applyPatch", {
  inputs: [task.map(Object.freeze), patch.map(Object.freeze)],
  view: ({ owner, title, note, minutes, admin }) => ({
    owner,
    title,
    note,
    minutes,
    admin,
  }),
});

check("makePatch", {
  inputs: [task.map(Object.freeze), task.map(Object.freeze)],
  view: (result) => JSON.parse(JSON.stringify(result)),
  exact: true,
});
