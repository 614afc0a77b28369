// wrong: start emits a page and then throws gives no pages; the header says treat it like an error event, with the pages so far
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
    function onPage(page: string): void {
      pages.push(page);
    }
    function onDone(): void {
      finish(ok(pages));
    }
    function onError(cause: unknown): void {
      finish(err({ cause, pages }));
    }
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
      finish(err({ cause, pages: [] }));
    }
  });
}
