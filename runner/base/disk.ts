// Renaming and removing on a disk that other programs use too. On Windows, a virus scanner or a sync tool
// opens each new file for a moment, and nobody else can move it until they let go.
import { lstatSync, readdirSync, renameSync, rmdirSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { errorCode } from "./errors.ts";

const HELD = ["EBUSY", "EPERM", "EACCES"];
const LONGEST_PAUSE_MS = 1280;

export function pause(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

/** Tries `work` again after an error with one of `codes`. The pauses double, from 10 ms up to the longest. */
export function retrying<T>(work: () => T, codes: readonly string[], longestPauseMs = LONGEST_PAUSE_MS): T {
  for (let ms = 10; ms <= longestPauseMs; ms *= 2) {
    try {
      return work();
    } catch (error) {
      if (!codes.includes(errorCode(error) ?? "")) throw error;
      pause(ms);
    }
  }
  return work();
}

export function rename(from: string, to: string): void {
  retrying(() => renameSync(from, to), HELD);
}

/**
 * Removes a file, a link or a whole folder, if it is there. Not `rmSync`: in some builds of Node 24 that does
 * nothing, and says nothing, when the path has a letter outside ASCII.
 */
export function remove(path: string): void {
  const emptyAndRemove = (): void => {
    for (const name of readdirSync(path)) remove(join(path, name));
    retrying(() => rmdirSync(path), HELD);
  };
  try {
    if (lstatSync(path).isDirectory()) retrying(emptyAndRemove, ["ENOTEMPTY"]);
    else retrying(() => unlinkSync(path), HELD);
  } catch (error) {
    if (errorCode(error) !== "ENOENT" && errorCode(error) !== "ENOTDIR") throw error;
  }
}

/** For what is only litter: a failure to remove it must not hide the outcome of the real work. */
export function tidyAway(path: string): void {
  try {
    remove(path);
  } catch {
    // It stays, and does no harm.
  }
}
