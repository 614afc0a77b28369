import { check, each, fc, js, same, thrownValues } from "tslings/check";
import { play, wait } from "#lib/testing/clock";

const causes = fc.oneof(
  thrownValues(),
  each(same(js`new AggregateError(["x", "y"])`)),
);
const gives = (ms, data) => js`() => ${wait}(${ms}).then(() => ${data})`;
const rejects = (ms, cause) =>
  js`() => ${wait}(${ms}).then(() => { throw ${cause}; })`;
const throws = (cause) => js`() => { throw ${cause}; }`;

// Each mirror has its own times, so two never end together.
const mirror = (offset) => {
  const ms = each(10 + offset, 50 + offset, 90_000 + offset);
  return fc.oneof(
    fc.tuple(ms, each("data", "", " a ")).map((args) => gives(...args)),
    fc.tuple(ms, causes).map((args) => rejects(...args)),
    causes.map(throws),
  );
};

check("fromAnyMirror", {
  inputs: [
    fc
      .tuple(mirror(2), mirror(0), mirror(1), each(1, 2, 3))
      .map(([west, east, north, count]) =>
        Object.fromEntries(
          Object.entries({ west, east, north }).slice(0, count),
        ),
      ),
  ],
  examples: [
    [{ west: gives(10, "") }],
    [{ west: rejects(10, undefined) }],
    [{ west: js`() => new Promise(() => {})`, east: gives(10, "data") }],
  ],
  run: async (code, servers) => {
    const asked = [];
    const { status, value, endedAt } = await play(() =>
      code.fromAnyMirror(Object.keys(servers), (mirror) => {
        asked.push(`${mirror} at ${Date.now()} ms`);
        return servers[mirror]();
      }),
    );
    return { [status]: value, endedAt, asked: asked.sort() };
  },
  call: (servers) =>
    `const servers = ${servers}; ` +
    `fromAnyMirror(Object.keys(servers), (name) => servers[name]())`,
  runs: 60,
});

check("fromAnyMirror with the same name twice", {
  inputs: [each(["a", "a"], ["a", "b", "a"])],
  run: (code, mirrors) => {
    let calls = 0;
    return code.fromAnyMirror(mirrors, () => Promise.reject(++calls));
  },
  // The header does not fix the order of the calls.
  view: (result) => ({
    mirrors: result.error?.failures.map(({ mirror }) => mirror),
    causes: result.error?.failures.map(({ cause }) => cause).sort(),
  }),
  call: (mirrors) =>
    `let n = 0; fromAnyMirror(${mirrors}, () => Promise.reject(++n))`,
  runs: 0,
});

check("fromAnyMirror with many mirrors", {
  inputs: [each("lkjihgfedcba")],
  run: (code, letters) =>
    code.fromAnyMirror([...letters], (name) => Promise.reject(name)),
  call: (letters) =>
    `fromAnyMirror([...${letters}], (name) => Promise.reject(name))`,
  runs: 0,
});
