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

// I AM NOT DONE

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
  function stop(code: number): void {
    // TODO: Wait for `close`, but not for ever. And call it only once.
    close().catch(log);
    process.exit(code);
  }

  process.on("SIGINT", () => stop(130));
  // TODO: Listen for the other two events.
}
