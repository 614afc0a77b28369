import { check, each, falsyValues, fc, thrownValues } from "tslings/check";
import { play, wait } from "#lib/testing/clock";

/** Waits for the job's `ms`, and then gives its value or rejects. */
async function doJob(job) {
  await wait(job.ms);
  if ("rejects" in job) throw job.rejects;
  return job.gives;
}

async function watch(code, items, limit, work) {
  const before = [...items];
  const started = [];
  const { status, value, endedAt } = await play(() =>
    code.mapLimited(items, limit, (item) => {
      started.push(`#${before.indexOf(item)} at ${Date.now()} ms`);
      return work(item);
    }),
  );
  const itemsChanged =
    items.length !== before.length ||
    before.some((item, index) => item !== items[index]);
  return { [status]: value, endedAt, started, itemsChanged };
}

const good = fc
  .oneof(falsyValues(), each("a", [1, 2], { ok: false }))
  .map((gives) => ({ gives }));
const bad = thrownValues().map((rejects) => ({ rejects }));

// Each job adds its own power of two, so no two jobs end together.
const jobs = fc
  .array(fc.tuple(each(100, 300, 1000), fc.oneof(good, good, good, bad)), {
    maxLength: 6,
  })
  .map((list) => list.map(([ms, end], i) => ({ ms: ms + 2 ** i, ...end })));

check("mapLimited", {
  inputs: [jobs, each(1, 2, 3, 10)],
  examples: [undefined, 0].map((rejects) => [
    [
      { ms: 10, rejects },
      { ms: 20, rejects: "second" },
      { ms: 5, gives: "a" },
    ],
    2,
  ]),
  run: (code, items, limit) => watch(code, items, limit, doJob),
  call: (items, limit) => `mapLimited(${items}, ${limit}, doJob)`,
  runs: 60,
});

check("mapLimited with any items", {
  inputs: [each([0, 1], ["a", undefined, "b"], [null, "", 2], [7, 7, 7])],
  run: (code, items) => watch(code, items, 2, async (item) => [item]),
  call: (items) => `mapLimited(${items}, 2, async (item) => [item])`,
  runs: 0,
});

check("mapLimited with the same item twice", {
  inputs: [each(["a", "a"])],
  run: (code, items) => {
    const ends = [() => Promise.resolve(1), () => Promise.reject("no")];
    return watch(code, items, 1, () => ends.shift()());
  },
  call: (items) => `mapLimited(${items}, 1, failsTheSecondTime)`,
  runs: 0,
});

// The long list comes last, so that a short failure is found first.
check("mapLimited with many items", {
  inputs: [each(12), each(1, 5, 11)],
  examples: [1, 5, 11].map((limit) => [12, limit]),
  run: async (code, count, limit) => {
    const items = [...Array(count).keys()];
    const work = (n) => wait(50 - n).then(() => n);
    const { status, value, endedAt } = await play(() =>
      code.mapLimited(items, limit, work),
    );
    return { [status]: value, endedAt };
  },
  call: (count, limit) =>
    `mapLimited([...Array(${count}).keys()], ${limit}, ` +
    `(n) => wait(50 - n).then(() => n))`,
  runs: 0,
});
