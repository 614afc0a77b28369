import {
  check,
  each,
  falsyValues,
  fc,
  js,
  same,
  thrownValues,
} from "tslings/check";
import { play, wait } from "#lib/testing/clock";

/** Runs one task with a limit, and notes when its signal is aborted. */
function start(code, task, ms, seen) {
  Object.assign(seen, { abortedAt: "never", calls: 0 });
  return code.withTimeout((signal) => {
    seen.calls++;
    if (signal.aborted) seen.abortedAt = "before the task began";
    signal.addEventListener("abort", () => {
      seen.abortedAt = Date.now();
    });
    return task(signal);
  }, ms);
}

const lookAlikes = each(
  same(js`new Error("timeout")`),
  same(js`new DOMException("late", "TimeoutError")`),
  same(js`new DOMException("stopped", "AbortError")`),
  same(js`{ kind: "TimedOut", ms: 1 }`),
  same(js`{ ok: false, error: "a" }`),
  "timeout",
  "TimedOut",
);
const values = fc.oneof(falsyValues(), lookAlikes);
const reasons = fc.oneof(thrownValues(), lookAlikes);

// No delay is equal to a limit: the header does not say who wins a tie.
const delays = each(1, 99, 101, 5000);
const limits = each(100, 2, 1500, 86_400_000);

const fulfils = (ms, value) => js`() => ${wait}(${ms}).then(() => (${value}))`;
const rejects = (ms, reason) =>
  js`() => ${wait}(${ms}).then(() => { throw ${reason}; })`;
const never = js`() => new Promise(() => {})`;
const listeners = [
  js`(signal) => new Promise((resolve) => { signal.onabort = () => resolve("part"); })`,
  js`(signal) => new Promise((_, reject) => { signal.onabort = () => reject("stop"); })`,
  js`(signal) => new Promise((_, reject) => { signal.onabort = () => reject(signal.reason); })`,
];

check("withTimeout", {
  inputs: [
    fc.oneof(
      fc.tuple(delays, values).map(([ms, value]) => fulfils(ms, value)),
      fc.tuple(delays, reasons).map(([ms, reason]) => rejects(ms, reason)),
      reasons.map((reason) => js`() => { throw ${reason}; }`),
    ),
    limits,
  ],
  examples: [
    ...[undefined, null, 0, "", false].flatMap((odd) => [
      [fulfils(1, odd), 100],
      [rejects(1, odd), 100],
    ]),
    ...listeners.map((task) => [task, 100]),
    [rejects(101, "late"), 100],
    [never, 0],
    [never, 2 ** 31 - 1],
  ],
  run: async (code, task, ms) => {
    const seen = {};
    return { ...(await play(() => start(code, task, ms, seen))), ...seen };
  },
  call: (task, ms) => `withTimeout(${task}, ${ms})`,
  runs: 70,
});

const ownTasks = each(js`() => ${wait}(10)`, js`() => ${wait}(130)`, never);

// Calls must share nothing, whether they overlap or one follows the other.
check("withTimeout, called twice", {
  inputs: [ownTasks, each(0, 5, 150), ownTasks, each(100, 200)],
  run: async (code, first, pause, second, ms) => {
    const seen = [{}, {}];
    const ending = await play(() =>
      Promise.all([
        start(code, first, 100, seen[0]),
        wait(pause).then(() => start(code, second, ms, seen[1])),
      ]),
    );
    return { ...ending, seen };
  },
  call: (first, pause, second, ms) =>
    `withTimeout(${first}, 100); await wait(${pause}); withTimeout(${second}, ${ms})`,
  runs: 0,
});
