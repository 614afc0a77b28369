import { setTimeout as sleep } from "node:timers/promises";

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
  new Promise<number>((resolve) => {
    process.on("SIGINT", () => resolve(130));
    process.on("SIGTERM", () => resolve(143));
    process.on("unhandledRejection", (reason) => {
      resolve(1);
      log(reason);
    });
  })
    .then((code) => Promise.race([close().then(() => code), sleep(5000, 1)]))
    .catch((reason) => {
      log(reason);
      return 1;
    })
    .then((code) => process.exit(code));
}
