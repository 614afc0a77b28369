import { execFile } from "node:child_process";
import { join } from "node:path";
import { CAN_READ_USAGE, readUsage, type Usage } from "../run/usage.ts";

/** Starting a program to ask is slow, so it is done only for a request that has taken this many ticks, and again as often. */
const TICKS_BETWEEN_ASKING = 5;

function askSystem(pid: number, onMegabytes: (megabytes: number) => void): void {
  const [program, ...args] =
    process.platform === "win32"
      ? [
          join(process.env.SystemRoot ?? "", "System32", "tasklist.exe"),
          "/FI",
          `PID eq ${pid}`,
          "/FO",
          "CSV",
          "/NH",
        ]
      : ["/bin/ps", "-o", "rss=", "-p", String(pid)];
  try {
    execFile(program, args, { windowsHide: true }, (_error, stdout) =>
      onMegabytes(kilobytesIn(stdout) / 1024),
    );
  } catch {
    // The time limit still holds.
    onMegabytes(0);
  }
}

/** From `ps`, a bare number. From `tasklist`, the last field, with the separators of the user's language. */
export function kilobytesIn(printed: string): number {
  const field = /^\s*(\d+)\s*$|,"(\d[^"]*)"\s*$/.exec(printed);
  return Number((field?.[1] ?? field?.[2] ?? "").replace(/\D/g, ""));
}

/** For one request. Call what it returns at every tick. */
export function compilerUsage(): (pid: number | undefined) => Usage {
  let megabytes = 0;
  let ticks = 0;
  return (pid) => {
    const usage = CAN_READ_USAGE && pid ? readUsage(pid) : undefined;
    // Its main thread sleeps while the others work.
    if (usage) return { ...usage, isWaiting: false };
    if (!CAN_READ_USAGE && pid && ++ticks === TICKS_BETWEEN_ASKING) {
      askSystem(pid, (answer) => {
        megabytes = answer;
        ticks = 0;
      });
    }
    // Where its processor time cannot be read, all of its time counts.
    return { megabytes, cpuMs: 0, isWaiting: true };
  };
}
