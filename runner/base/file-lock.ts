import { mkdirSync, rmSync, statSync } from "node:fs";
import { errorCode } from "./errors.ts";

// A holder needs milliseconds, so an older lock was left by a process that was killed.
const ABANDONED_AFTER_MS = 2000;
const RETRY_MS = 2;

/** Runs `work` while no other process holds `lock`. Synchronous, which the lock libraries' retries are not. */
export function withLock<T>(lock: string, work: () => T): T {
  for (;;) {
    try {
      mkdirSync(lock);
      break;
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw error;
      const takenAt = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
      if (Math.abs(Date.now() - takenAt) > ABANDONED_AFTER_MS) rmSync(lock, { recursive: true, force: true });
      else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
  try {
    return work();
  } finally {
    rmSync(lock, { recursive: true, force: true });
  }
}
