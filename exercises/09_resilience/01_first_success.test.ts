import { afterEach, expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { play, stopClock, wait } from "#lib/testing/clock";
import { fromAnyMirror } from "./01_first_success.ts";

afterEach(stopClock);

// A mirror's name says what it does: "up 30" gives the file after 30 ms, and
// "down 10" rejects after 10 ms.
async function download(mirror: string): Promise<string> {
  const [state, ms] = mirror.split(" ");
  await wait(Number(ms));
  if (state === "down") throw new Error(`${mirror} failed`);
  return "the file";
}

const ask = (mirrors: string[]) => play(() => fromAnyMirror(mirrors, download));

test("a fast failure does not win", async () => {
  const { value } = await ask(["down 10", "up 30"]);
  expect(value).toMatchObject(ok({ mirror: "up 30", data: "the file" }));
});

test("takes the fastest success, and does not wait for the rest", async () => {
  const { value, endedAt } = await ask(["up 900", "up 30", "down 500"]);
  expect(value).toMatchObject(ok({ mirror: "up 30" }));
  expect({ endedAt }).toEqual({ endedAt: 30 });
});

test("lists every failure, in the order of the mirrors", async () => {
  const { value } = await ask(["down 50", "down 10"]);
  const failures = [
    { mirror: "down 50", cause: new Error("down 50 failed") },
    { mirror: "down 10", cause: new Error("down 10 failed") },
  ];
  expect(value).toMatchObject(err({ kind: "AllFailed", failures }));
});

test("no mirrors is AllFailed", async () => {
  const { value } = await ask([]);
  expect(value).toMatchObject(err({ kind: "AllFailed", failures: [] }));
});

test("a download that throws at once is one more failure", async () => {
  const throwsForBad = (mirror: string) => {
    if (mirror === "bad") throw new Error("not an address");
    return download(mirror);
  };
  const mirrors = ["bad", "up 30"];
  const { value } = await play(() => fromAnyMirror(mirrors, throwsForBad));
  expect(value).toMatchObject(ok({ mirror: "up 30" }));
});
