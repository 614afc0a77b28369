// wrong: a close that throws at once gives no log and no exit until 5000 ms; the header says log and exit with 1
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
  async function stop(code: number): Promise<void> {
    if (stopping) return;
    stopping = true;
    setTimeout(() => process.exit(1), 5000);
    const closing = close();
    try {
      await closing;
      process.exit(code);
    } catch (reason) {
      log(reason);
      process.exit(1);
    }
  }

  process.on("SIGINT", () => stop(130).catch(() => {}));
  process.on("SIGTERM", () => stop(143).catch(() => {}));
  process.on("unhandledRejection", (reason) => {
    log(reason);
    stop(1);
  });
}
