// Where the runner cannot read what a process uses, the process says so. That takes a thread: a loop blocks the main one.
import { Worker } from "node:worker_threads";
import { bundledEntry } from "../../../base/package.ts";
import { CAN_READ_USAGE } from "../usage.ts";
import { WATCHDOG_MS } from "./protocol.ts";

export function startWatchdog(): void {
  if (CAN_READ_USAGE) return;
  // While this rises, the event loop is turning: the code is waiting, and not in one long computation.
  const heartbeats = new Int32Array(new SharedArrayBuffer(4));
  new Worker(bundledEntry("watchdog-thread"), { workerData: heartbeats, execArgv: [] }).unref();
  setInterval(() => Atomics.add(heartbeats, 0, 1), WATCHDOG_MS / 2).unref();
}
