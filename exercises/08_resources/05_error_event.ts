// An office scanner reports its work with events. When the paper jams, it
// emits "error", and our whole program crashes. Also, each scan leaves its
// listeners on the scanner, so the program uses more memory every day.
//
// After `scanner.start()`, the scanner emits "page" for each page. Then it
// emits "done" or "error", and nothing more until the next start. Events may
// come later, or at once, while `start` is still running. `start` may also
// throw in place of "done" or "error": treat that like an "error" event.
//
// `scan` starts the scanner once, and never rejects. After "done", it gives
// the pages in order. After "error", it gives a ScanError, with the event's
// value as `cause`, and the pages scanned so far as `pages`.
//
// When `scan` answers, it must have removed all the listeners that it added.
// Other code listens to the scanner too. Leave those listeners alone.
//
// Casts (`as`) and `!` are not allowed.

// I AM NOT DONE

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
    // TODO: Nothing listens for "error", and no listener is ever removed.
    scanner.on("page", (page) => pages.push(page));
    scanner.on("done", () => resolve(ok(pages)));
    // TODO: This can throw.
    scanner.start();
  });
}
