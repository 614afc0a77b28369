import { mkdirSync, statSync } from "node:fs";
import { pause, remove, retrying, tidyAway } from "./disk.ts";
import { errorCode } from "./errors.ts";

// A holder needs milliseconds, so an older lock was left by a process that was killed.
const ABANDONED_AFTER_MS = 2000;
const RETRY_MS = 2;
// Counted and not timed, so that the wait ends whatever the clock does.
const MOST_TRIES = 2000;
// What Windows answers while the last holder's folder is still being deleted.
const BEING_DELETED = process.platform === "win32" ? ["EPERM"] : [];

function takenAt(lock: string): number | undefined {
  return statSync(lock, { throwIfNoEntry: false })?.mtimeMs;
}

function take(lock: string): void {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    try {
      retrying(() => mkdirSync(lock), BEING_DELETED, 80);
      return;
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw error;
    }
    const since = takenAt(lock);
    if (since === undefined || Math.abs(Date.now() - since) <= ABANDONED_AFTER_MS) pause(RETRY_MS);
    else {
      remove(lock);
      if (takenAt(lock) === since) throw new Error(`${lock} is in the way, and must be deleted`);
    }
  }
  throw new Error(`another learn holds ${lock}`);
}

/** Runs `work` while no other process holds `lock`. Synchronous, which the lock libraries' retries are not. */
export function withLock<T>(lock: string, work: () => T): T {
  take(lock);
  try {
    return work();
  } finally {
    tidyAway(lock);
  }
}
