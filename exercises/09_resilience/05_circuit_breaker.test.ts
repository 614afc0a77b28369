import { afterEach, expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { play, stopClock, wait } from "#lib/testing/clock";
import { withBreaker } from "./05_circuit_breaker.ts";

afterEach(stopClock);

// In these tests, two failures open the breaker for 1000 ms.
const policy = { maxFailures: 2, pauseMs: 1000 };

// "down 10-30" is a call that starts at 10 ms. If it reaches the service, it
// rejects at 30 ms. With "up" it succeeds. This gives how each call ended.
async function results(...calls: string[]) {
  const endings: string[] = [];
  await play(() => {
    let task = async () => {};
    const call = withBreaker(() => task(), policy);
    calls.forEach(async (text, index) => {
      const [state, start, end] = text.split(/[ -]/);
      await wait(Number(start));
      task = async () => {
        await wait(Number(end) - Number(start));
        if (state === "down") throw new Error("down");
      };
      const result = await call();
      endings[index] = result.ok ? "ok" : result.error.kind;
    });
  });
  return endings;
}

/** The same, after two failures have opened the breaker at 100 ms. */
async function afterOpening(...calls: string[]) {
  return (await results("down 0-10", "down 90-100", ...calls)).slice(2);
}

test("opens after two failures in a row", async () => {
  const endings = await results("down 0-1", "down 2-3", "up 4-5");
  expect(endings).toEqual(["Failed", "Failed", "Refused"]);
});

test("a success sets the count to 0", async () => {
  const endings = await results("down 0-1", "up 2-3", "down 4-5", "up 6-7");
  expect(endings).toEqual(["Failed", "ok", "Failed", "ok"]);
});

test("allows a trial when the pause is over", async () => {
  const endings = await afterOpening("up 1099-1150", "up 1100-1150");
  expect(endings).toEqual(["Refused", "ok"]);
});

test("allows only one trial at a time", async () => {
  const endings = await afterOpening("up 1100-1200", "up 1150-1160");
  expect(endings).toEqual(["ok", "Refused"]);
});

test("a good trial closes the breaker", async () => {
  const calls = ["up 1100-1110", "down 1120-1130", "up 1140-1150"];
  expect(await afterOpening(...calls)).toEqual(["ok", "Failed", "ok"]);
});

test("a failed trial starts a new pause", async () => {
  const calls = ["down 1100-1200", "up 2199-2250", "up 2200-2250"];
  expect(await afterOpening(...calls)).toEqual(["Failed", "Refused", "ok"]);
});

test("a slow call from before does not close the breaker", async () => {
  const endings = await afterOpening("up 50-500", "up 600-610");
  expect(endings).toEqual(["ok", "Refused"]);
});

test("passes on the value", async () => {
  const call = withBreaker(async () => "five stars", policy);
  expect(await call()).toMatchObject(ok("five stars"));
});

test("passes on the cause, and sets no timer", async () => {
  const cause = new Error("down");
  const call = withBreaker(() => Promise.reject(cause), policy);
  const { value, timersLeft } = await play(() => call().then(call));
  expect(value).toMatchObject(err({ kind: "Failed", cause }));
  expect({ timersLeft }).toEqual({ timersLeft: 0 });
});
