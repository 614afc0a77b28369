// A bakery's server keeps new orders in memory, and `close` saves them. When
// someone presses Ctrl+C, the server ends at once and the orders are lost.
//
// `handleShutdown` listens for three events. The first one that comes calls
// `close`. If that works in time, call `process.exit` with that event's code:
//
//   "SIGINT"              130
//   "SIGTERM"             143
//   "unhandledRejection"  1, and pass the reason to `log` at once
//
// - More events may come while it is closing, so keep listening. They do not
//   call `close` again, and do not change the code or the time limit. Still
//   pass the reason of every unhandled rejection to `log`.
// - If `close` throws or rejects, pass the reason to `log`. Then exit with 1.
// - If `close` has not ended 5000 ms after it was called, exit with 1.
//
// Log nothing else. Nothing runs after a real `exit`, so the tests ignore all
// that happens after the first one. `log` and `exit` never throw.
//
// Casts (`as`) and `!` are not allowed.

type EventName = "SIGINT" | "SIGTERM" | "unhandledRejection";

/** The parts of Node's `process` that we need. Tests pass in their own. */
export type Process = {
  on(event: EventName, listener: (reason: unknown) => void): void;
  exit(code: number): void;
};

export function handleShutdown(
  process: Process,
  close: () => Promise<void>,
  log: (reason: unknown) => void,
): void {
  let stopping = false;

  // It never rejects: that would be one more unhandled rejection.
  async function stop(code: number): Promise<void> {
    if (stopping) return;
    stopping = true;
    // `exit` ends this timer too, so nothing has to clear it.
    setTimeout(() => process.exit(1), 5000);
    try {
      await close();
      process.exit(code);
    } catch (reason) {
      log(reason);
      process.exit(1);
    }
  }

  process.on("SIGINT", () => stop(130));
  process.on("SIGTERM", () => stop(143));
  process.on("unhandledRejection", (reason) => {
    log(reason);
    stop(1);
  });
}
