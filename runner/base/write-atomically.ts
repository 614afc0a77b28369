import { chmodSync, mkdirSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { rename, tidyAway } from "./disk.ts";

/**
 * Leaves the old content or the new, whatever happens. Not write-file-atomic: that ignores a short
 * write, so on a full disk it renames half a file into place.
 */
export function writeAtomically(path: string, content: string | Buffer, { flush = true } = {}): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  const target = existing ? realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(draft, content, { flush });
    if (existing) chmodSync(draft, existing.mode);
    rename(draft, target);
  } catch (error) {
    tidyAway(draft);
    throw error;
  }
}
