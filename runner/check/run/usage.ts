// What a learner's process has used. Starting a program to ask is so slow on Windows that right answers would time out.
import { existsSync, readFileSync } from "node:fs";

export type Usage = {
  readonly megabytes: number;
  readonly cpuMs: number;
  /** It wants no processor just now: it waits for a timer or a promise, or is blocked. */
  readonly isWaiting: boolean;
};

/** Elsewhere the process reports on itself, from a thread: see child/watchdog.ts. */
export const CAN_READ_USAGE: boolean = process.platform === "linux" && existsSync("/proc/self/status");

const MS_PER_CLOCK_TICK = 10;

/** Undefined when it cannot be read just now, as when the process has ended. */
export function readUsage(pid: number): Usage | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "latin1");
    // After the name, which may hold spaces: the state, and as the 12th and 13th the user and system time.
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    const kilobytes = /^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "latin1"))?.[1] ?? 0;
    const cpuMs = (Number(fields[11]) + Number(fields[12])) * MS_PER_CLOCK_TICK;
    return { megabytes: Number(kilobytes) / 1024, cpuMs, isWaiting: fields[0] === "S" };
  } catch {
    return undefined;
  }
}
