import { afterEach, expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { play, stopClock, wait } from "#lib/testing/clock";
import { reconnect } from "./04_jitter_budget.ts";

afterEach(stopClock);

// The server is busy four times, and then it works. Each attempt takes
// `attemptMs`. Here `random` always gives 0.5, so each wait is half of its
// longest: 50, 100, 150 and 150 ms.
async function run(budgetMs: number, attemptMs: number) {
  const triedAt: number[] = [];
  async function connect() {
    triedAt.push(Date.now());
    await wait(attemptMs);
    return triedAt.length > 4 ? ok("online") : err(`busy ${triedAt.length}`);
  }
  const policy = { firstDelayMs: 100, maxDelayMs: 300, budgetMs };
  const ending = await play(() => reconnect(connect, policy, () => 0.5));
  return { value: ending.value, endedAt: ending.endedAt, triedAt };
}

test("waits a random part of the longest wait", async () => {
  const { triedAt } = await run(9000, 0);
  expect({ secondTryAt: triedAt[1] }).toEqual({ secondTryAt: 50 });
});

test("the longest wait doubles, up to maxDelayMs", async () => {
  const { value, triedAt } = await run(9000, 0);
  expect({ triedAt }).toEqual({ triedAt: [0, 50, 150, 300, 450] });
  expect(value).toMatchObject(ok("online"));
});

test("gives up at once when a wait does not fit in the budget", async () => {
  const { value, endedAt } = await run(299, 0);
  const error = { kind: "OutOfTime", attempts: 3, last: "busy 3" };
  expect(value).toMatchObject(err(error));
  expect({ endedAt }).toEqual({ endedAt: 150 });
});

test("a wait may end exactly at the end of the budget", async () => {
  const { value } = await run(450, 0);
  expect(value).toMatchObject(ok("online"));
});

test("the time inside connect counts", async () => {
  const { value } = await run(1000, 450);
  expect(value).toMatchObject(err({ kind: "OutOfTime", attempts: 2 }));
});

test("a late success is still a success", async () => {
  const { value, endedAt } = await run(900, 100);
  expect(value).toMatchObject(ok("online"));
  expect({ endedAt }).toEqual({ endedAt: 950 });
});
