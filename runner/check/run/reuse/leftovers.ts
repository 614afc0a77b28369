// Runs in the process that holds the learner's code, and tells whether that code has left anything behind.
import { createRequire } from "node:module";
import * as vitest from "vitest";
import { takeInventory } from "./inventory.ts";
import { SHARED_GLOBALS, SHARED_MODULES } from "./shared.ts";
import { watchTimers } from "./timers.ts";

/** Vitest keeps a little of every run. This keeps watch small, and leaves the next run its memory. */
const MOST_MEGABYTES = 150;

/** Their prototypes have no global name. */
function unnamedKinds(): object[] {
  const timer = setTimeout(() => {});
  clearTimeout(timer);
  const iterators = [[], "", new Map(), new Set()].map((each) => each[Symbol.iterator]());
  const functions = [async () => {}, function* () {}, async function* () {}];
  return [timer, ...iterators, "".matchAll(/./g), ...functions].map(Object.getPrototypeOf);
}

/** Call it before any of the learner's code has run. Returns the question to ask after each run. */
export function watchForLeftovers(): () => boolean {
  const hasTimers = watchTimers();
  const globals = {};
  for (const name of SHARED_GLOBALS)
    Object.defineProperty(globals, name, { get: () => Reflect.get(globalThis, name) });
  const require = createRequire(import.meta.url);
  const modules = SHARED_MODULES.map((name): object => (name === "vitest" ? vitest : require(name)));
  const inventory = takeInventory([globals, console, ...modules, ...unnamedKinds()]);
  return () =>
    !inventory.isUnchanged() || hasTimers() || process.memoryUsage.rss() > MOST_MEGABYTES * 2 ** 20;
}
