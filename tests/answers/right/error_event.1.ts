import { type EventEmitter, once } from "node:events";
import { err, ok, type Result } from "#lib/result";

/** The name of each event, and the arguments that its listeners get. */
export type ScannerEvents = { page: [string]; done: []; error: [unknown] };

export type Scanner = EventEmitter<ScannerEvents> & { start(): void };

export type ScanError = {
  readonly cause: unknown;
  readonly pages: readonly string[];
};

export type ScanResult = Result<readonly string[], ScanError>;

export async function scan(scanner: Scanner): Promise<ScanResult> {
  const pages: string[] = [];
  const onPage = (page: string) => pages.push(page);
  const stop = new AbortController();
  scanner.on("page", onPage);
  try {
    await Promise.all([once(scanner, "done", { signal: stop.signal }), (async () => scanner.start())()]);
    return ok(pages);
  } catch (cause) {
    return err({ cause, pages });
  } finally {
    stop.abort();
    scanner.off("page", onPage);
  }
}
