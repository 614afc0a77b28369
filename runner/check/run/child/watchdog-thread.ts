// Reports what this process uses, until it ends.
import { writeSync } from "node:fs";
import { workerData } from "node:worker_threads";
import { REPORT_FD, type Report, WATCHDOG_MS } from "./protocol.ts";

/** A process that used less than this between two reports is blocked. */
const IDLE_CPU_MS = 1;

const heartbeats: Int32Array = workerData;
let before = 0;

setInterval(() => {
  const { user, system } = process.cpuUsage();
  const cpuMs = (user + system) / 1000;
  const isWaiting = Atomics.exchange(heartbeats, 0, 0) > 0 || cpuMs - before < IDLE_CPU_MS;
  before = cpuMs;
  const usage = { megabytes: process.memoryUsage.rss() / 2 ** 20, cpuMs, isWaiting };
  try {
    writeSync(REPORT_FD, `${JSON.stringify({ type: "usage", usage } satisfies Report)}\n`);
  } catch {
    // The runner has gone, and an endless loop would stay behind.
    process.kill(process.pid, "SIGKILL");
  }
}, WATCHDOG_MS);
