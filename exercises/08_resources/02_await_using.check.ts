import { check, each, fc, js, same, thrownValues } from "tslings/check";
import { play, wait } from "#lib/testing/clock";

const MINUTE = 60_000;
const STEPS = [
  "openDatabase",
  "openSheet",
  "read",
  "write",
  "closeSheet",
  "closeDatabase",
];

/** Each step takes a minute. Those in `failing` then reject. */
async function run(code, rows, failing) {
  const story = [];
  const written = [];
  async function step(name, value) {
    story.push(`${name} at ${Date.now() / MINUTE} min`);
    await wait(MINUTE);
    if (name in failing) throw failing[name];
    return value;
  }
  const resource = (closing, methods) => ({
    ...methods,
    closing,
    [Symbol.asyncDispose]() {
      return step(this.closing);
    },
  });
  const database = resource("closeDatabase", {
    read: () => step("read", rows),
  });
  const sheet = resource("closeSheet", {
    write(given) {
      written.push(...given);
      return step("write");
    },
  });
  const { status, value, endedAt } = await play(() =>
    code.exportOrders(
      () => step("openDatabase", database),
      () => step("openSheet", sheet),
    ),
  );
  return { status, value, story, written, endedAt };
}

check("exportOrders", {
  inputs: [
    each(["tea"], [], ["tea", "rice", "salt"]),
    fc.dictionary(fc.constantFrom(...STEPS), thrownValues(), { maxKeys: 4 }),
  ],
  examples: [
    ...STEPS.map((name) => [["tea"], { [name]: undefined }]),
    [["tea"], { write: "a", closeSheet: "a", closeDatabase: "a" }],
    [["tea"], { openSheet: 0, closeDatabase: undefined }],
    [["tea"], { closeSheet: "a", closeDatabase: "b" }],
  ],
  run,
  call: (rows, failing) =>
    `exportOrders(openDatabase, openSheet) // rows: ${rows}, steps that reject: ${failing}`,
  runs: 40,
});

const lookAlikes = [
  same(js`new AggregateError(["a", "b"])`),
  same(js`{ name: "SuppressedError", suppressed: 1, error: 2 }`),
  same(js`Object.assign(new Error(), { suppressed: 1, error: 2 })`),
];
const pair = (suppressed, error) =>
  js`Object.assign(new Error(), { name: "SuppressedError", suppressed: ${suppressed}, error: ${error} })`;

const single = fc.oneof(thrownValues(), each(...lookAlikes));
const orPair = (part) =>
  fc.oneof(
    single,
    fc.tuple(part, part).map((parts) => pair(...parts)),
  );

check("failuresOf", {
  inputs: [orPair(orPair(orPair(single)))],
  examples: [
    ...lookAlikes,
    ["a", "b"],
    pair(undefined, 0),
    pair(null, undefined),
    pair("a", "a"),
  ].map((thrown) => [thrown]),
});
