import { afterEach, expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { play, stopClock, wait } from "#lib/testing/clock";
import { mapLimited } from "./03_limited_pool.ts";

afterEach(stopClock);

// A photo's name says what its upload does: "good 30" ends after 30 ms, and
// "bad 10" rejects after 10 ms.
async function upload(photos: string[], limit: number) {
  const startedAt: number[] = [];
  async function work(photo: string): Promise<string> {
    startedAt.push(Date.now());
    const [state, ms] = photo.split(" ");
    await wait(Number(ms));
    if (state === "bad") throw new Error(photo);
    return `sent ${photo}`;
  }
  const { value, endedAt } = await play(() => mapLimited(photos, limit, work));
  return { value, endedAt, startedAt };
}

test("runs no more than the limit at a time", async () => {
  const { startedAt } = await upload(["good 10", "good 10", "good 10"], 2);
  expect({ startedAt }).toEqual({ startedAt: [0, 0, 10] });
});

test("a slow item does not hold up the others", async () => {
  const photos = ["good 900", "good 10", "good 10", "good 10"];
  const { startedAt } = await upload(photos, 2);
  expect({ startedAt }).toEqual({ startedAt: [0, 0, 10, 20] });
});

test("gives the values in the order of the items", async () => {
  const { value } = await upload(["good 30", "good 10"], 5);
  expect(value).toMatchObject(ok(["sent good 30", "sent good 10"]));
});

test("no items is ok", async () => {
  const { value } = await upload([], 2);
  expect(value).toMatchObject(ok([]));
});

test("starts nothing after a failure", async () => {
  const { startedAt } = await upload(["good 30", "bad 10", "good 10"], 2);
  expect({ startedAt }).toEqual({ startedAt: [0, 0] });
});

test("waits for the running calls after a failure", async () => {
  const { endedAt } = await upload(["good 30", "bad 10"], 2);
  expect({ endedAt }).toEqual({ endedAt: 30 });
});

test("gives the failure that came first in time", async () => {
  const { value } = await upload(["bad 30", "bad 10", "bad 20"], 3);
  expect(value).toMatchObject(err({ index: 1, cause: new Error("bad 10") }));
});
