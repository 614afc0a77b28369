// wrong: a start that throws gives three listeners left behind; the header says all are removed
import type { EventEmitter } from "node:events";
import { err, ok, type Result } from "#lib/result";

/** The name of each event, and the arguments that its listeners get. */
export type ScannerEvents = { page: [string]; done: []; error: [unknown] };

export type Scanner = EventEmitter<ScannerEvents> & { start(): void };

export type ScanError = {
  readonly cause: unknown;
  readonly pages: readonly string[];
};

export type ScanResult = Result<readonly string[], ScanError>;

export function scan(scanner: Scanner): Promise<ScanResult> {
  return new Promise((resolve) => {
    const pages: string[] = [];
    const onPage = (page: string) => pages.push(page);
    const onDone = () => finish(ok(pages));
    const onError = (cause: unknown) => finish(err({ cause, pages }));
    function finish(result: ScanResult): void {
      scanner.off("page", onPage);
      scanner.off("done", onDone);
      scanner.off("error", onError);
      resolve(result);
    }
    scanner.on("page", onPage);
    scanner.on("done", onDone);
    scanner.on("error", onError);
    try {
      scanner.start();
    } catch (cause) {
      resolve(err({ cause, pages }));
    }
  });
}
