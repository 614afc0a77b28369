import { expect, test } from "vitest";
import { Meter } from "./meter.ts";

/** How a limit of one second ends, and at which tick, for a process that gets `cpuMs` of each. */
function ending({ cpuMs = 0, isWaiting = false, isOurTurn = false, megabytes = 50 }) {
  const meter = new Meter(1000);
  for (let tick = 1; ; tick++) {
    const excess = meter.tick({ cpuMs: 900 + tick * cpuMs, isWaiting, megabytes }, isOurTurn);
    if (excess) return [excess, tick];
  }
}

test.each([
  ["a loop", { cpuMs: 100 }, ["time", 11]],
  ["a loop, with threads that collect garbage", { cpuMs: 300 }, ["time", 11]],
  ["a loop on a busy machine", { cpuMs: 10 }, ["time", 101]],
  ["a promise that never settles", { isWaiting: true }, ["time", 10]],
  ["a process that never gets to run", {}, ["starved", 601]],
  ["a runner that never answers", { isWaiting: true, isOurTurn: true }, ["starved", 601]],
  ["too much memory", { megabytes: 769 }, ["memory", 1]],
])("%s", (_, usage, expected) => {
  expect(ending(usage)).toEqual(expected);
});
