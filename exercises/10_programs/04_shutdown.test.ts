import { EventEmitter } from "node:events";
import { afterEach, expect, test } from "vitest";
import { play, stopClock, wait } from "#lib/testing/clock";
import { handleShutdown } from "./04_shutdown.ts";

afterEach(stopClock);

/**
 * Emits the events 10 ms apart, on a fake clock that starts at 0.
 * Gives what happened, in order, until the first `exit`.
 */
async function run(events: string[], close: () => Promise<void>) {
  const story: string[] = [];
  let exited = false;
  const note = (step: string) => exited || story.push(step);
  const process = Object.assign(new EventEmitter(), {
    exit(code: number) {
      note(`exit ${code} at ${Date.now()} ms`);
      exited = true;
    },
  });
  await play(async () => {
    const noteAndClose = () => {
      note("close");
      return close();
    };
    handleShutdown(process, noteAndClose, (reason) => note(`log ${reason}`));
    for (const event of events) {
      process.emit(event, event === "unhandledRejection" ? "a bug" : event);
      await wait(10);
    }
  });
  return story;
}

const slowClose = () => wait(200);

test("waits for close after SIGINT, then exits with 130", async () => {
  const story = await run(["SIGINT"], slowClose);
  expect(story).toEqual(["close", "exit 130 at 200 ms"]);
});

test("waits for close after SIGTERM, then exits with 143", async () => {
  const story = await run(["SIGTERM"], slowClose);
  expect(story).toEqual(["close", "exit 143 at 200 ms"]);
});

test("logs an unhandled rejection, closes, and exits with 1", async () => {
  const story = await run(["unhandledRejection"], slowClose);
  expect(story).toContain("log a bug");
  expect(story).toContain("exit 1 at 200 ms");
});

test("closes only once, and keeps the first code", async () => {
  const events = ["SIGINT", "SIGTERM", "unhandledRejection"];
  const story = await run(events, slowClose);
  expect(story).toEqual(["close", "log a bug", "exit 130 at 200 ms"]);
});

test("logs the reason and exits with 1 when close fails", async () => {
  const story = await run(["SIGINT"], () => Promise.reject("disk full"));
  expect(story).toEqual(["close", "log disk full", "exit 1 at 0 ms"]);
});

test("exits with 1 after 5000 ms when close never ends", async () => {
  const story = await run(["SIGINT"], () => new Promise(() => {}));
  expect(story).toEqual(["close", "exit 1 at 5000 ms"]);
});
