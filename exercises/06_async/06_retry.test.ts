import { afterEach, expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { advance, startClock, stopClock } from "#lib/testing/clock";
import { type Answer, type Policy, sendWithRetry } from "./06_retry.ts";

afterEach(stopClock);

/** Plays the gateway's answers in turn, and notes the time of each call. */
async function play(answers: readonly (Answer | Error)[], policy: Policy) {
  startClock();
  const sentAt: number[] = [];
  let result: unknown = "still waiting";
  let endedAt: number | undefined;

  async function send(): Promise<Answer> {
    const answer = answers[sentAt.length] ?? ok("one attempt too many");
    sentAt.push(Date.now());
    if (answer instanceof Error) throw answer;
    return answer;
  }

  sendWithRetry(send, policy)
    .catch((reason) => ({ rejectedWith: reason }))
    .then((value) => {
      result = value;
      endedAt = Date.now();
    });
  await advance(60_000);
  return { result, sentAt, endedAt };
}

const sent = ok("message 81");
const busy = err({ kind: "Busy" });
const limited = (retryAfterMs: number) =>
  err({ kind: "RateLimited", retryAfterMs });

const THREE: Policy = { attempts: 3, firstDelayMs: 100 };
const PERMANENT = ["BadNumber", "OptedOut"] as const;

test("returns a success at once", async () => {
  expect(await play([sent], THREE)).toMatchObject({
    result: sent,
    sentAt: [0],
    endedAt: 0,
  });
});

test.each(PERMANENT)("does not retry %s", async (kind) => {
  expect(await play([err({ kind })], THREE)).toMatchObject({
    result: err({ kind }),
    sentAt: [0],
    endedAt: 0,
  });
});

test("doubles the wait after each Busy: 10, 20, 40, 80", async () => {
  const policy = { attempts: 5, firstDelayMs: 10 };
  expect(await play([busy, busy, busy, busy, sent], policy)).toMatchObject({
    result: sent,
    sentAt: [0, 10, 30, 70, 150],
    endedAt: 150,
  });
});

test("waits as long as RateLimited asks", async () => {
  const { sentAt } = await play([limited(5000), sent], THREE);
  expect(sentAt).toEqual([0, 5000]);
});

test("does not wait when retryAfterMs is 0", async () => {
  const { sentAt } = await play([limited(0), sent], THREE);
  expect(sentAt).toEqual([0, 0]);
});

test("RateLimited counts as an attempt in the doubling", async () => {
  const { sentAt } = await play([limited(5000), busy, sent], THREE);
  expect(sentAt).toEqual([0, 5000, 5200]);
});

test("gives up with the last error, and no wait after it", async () => {
  expect(await play([busy, busy, limited(900)], THREE)).toMatchObject({
    result: err({ kind: "GaveUp", attempts: 3, last: limited(900).error }),
    sentAt: [0, 100, 300],
    endedAt: 300,
  });
});

test("a policy of one attempt never retries", async () => {
  expect(await play([busy], { attempts: 1, firstDelayMs: 100 })).toMatchObject({
    result: err({ kind: "GaveUp", attempts: 1, last: busy.error }),
    sentAt: [0],
    endedAt: 0,
  });
});

test.each(PERMANENT)("%s on the last attempt is not GaveUp", async (kind) => {
  const { result } = await play([busy, busy, err({ kind })], THREE);
  expect(result).toMatchObject(err({ kind }));
});

test("lets a rejection through without retrying", async () => {
  const bug = new TypeError("the template is missing");
  expect(await play([bug], THREE)).toMatchObject({
    result: { rejectedWith: bug },
    sentAt: [0],
    endedAt: 0,
  });
});
