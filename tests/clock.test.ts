import { setTimeout as namedSetTimeout } from "node:timers";
import { setTimeout as delay } from "node:timers/promises";
import { afterEach, expect, test, vi } from "vitest";
import { advance, play, runningTimers, startClock, stopClock, wait } from "#lib/testing/clock";

afterEach(stopClock);

test("plays waits one after another, and starts each play at 0", async () => {
  const twice = () => wait(60_000).then(() => wait(5));
  expect(await play(twice)).toMatchObject({ status: "fulfilled", endedAt: 60_005, timersLeft: 0 });
  expect(await play(() => performance.now() + Date.now())).toMatchObject({ value: 0, endedAt: 0 });
});

test("tells a throw from a promise that never ends", async () => {
  const throws = () => {
    throw undefined;
  };
  expect(await play(throws)).toMatchObject({ status: "rejected", value: undefined });
  expect(await play(() => new Promise(() => {}))).toEqual({ status: "still waiting" });
  expect(await play(() => new Promise(() => setInterval(() => {}, 1)))).toEqual({ status: "still waiting" });
});

test("counts the answer's timers at its end, and fires them afterwards", async () => {
  const late = vi.fn();
  const ending = await play(() => [setTimeout(late, 9), wait(9), AbortSignal.timeout(9)]);
  expect(ending).toMatchObject({ endedAt: 0, timersLeft: 1 });
  expect(late).toHaveBeenCalledOnce();
});

test("timers are disposable, however they were imported", async () => {
  const ending = await play(() => {
    using _global = setTimeout(() => {}, 9);
    using _named = namedSetTimeout(() => {}, 9);
    using _interval = setInterval(() => {}, 9);
    return runningTimers();
  });
  expect(ending).toMatchObject({ value: 3, timersLeft: 0 });
});

test("drives node:timers/promises and AbortSignal.timeout, with Node's errors", async () => {
  expect(await play(() => delay(500, "tea"))).toMatchObject({ value: "tea", endedAt: 500 });
  expect(await play(() => delay(500, "tea", { signal: AbortSignal.timeout(20) }))).toMatchObject({
    status: "rejected",
    value: { name: "AbortError", code: "ABORT_ERR", cause: { name: "TimeoutError" } },
    endedAt: 20,
    timersLeft: 0,
  });
});

test("advance runs all that is due, with promises between timers, and no more", async () => {
  const seen = [];
  startClock();
  wait(5)
    .then(() => seen.push("promise"))
    .then(() => wait(5))
    .then(() => seen.push("at the end"));
  setTimeout(() => seen.push("timer"), 5);
  setTimeout(() => seen.push("too late"), 11);
  await advance(10);
  expect(seen).toEqual(["promise", "timer", "at the end"]);
  expect([Date.now(), runningTimers()]).toEqual([10, 1]);
});

test("real timers work again after vi.useRealTimers", async () => {
  await play(() => delay(1));
  vi.useRealTimers();
  expect(await delay(1, "real")).toBe("real");
  await new Promise((resolve) => namedSetTimeout(resolve, 1));
  expect(await play(() => delay(7))).toMatchObject({ endedAt: 7 });
});
