// A game saves by writing over its save file. One day the disk became full in
// the middle of a write. Half a file was left, and the old game was gone.
//
// Fix `save`. At every moment, the file at `path` must be as it was before, or
// hold all of the new text. To do that:
//
// - Write the text to a temporary file in the same folder. Then rename that
//   file to `path`. Wait for each call to `disk` to end, however long it takes.
// - Two saves may run at the same time, even in the same millisecond. Each
//   needs a temporary name of its own.
// - If writing or renaming rejects, remove the temporary file. Then reject
//   with the same reason, even if removing fails too.
//
// Use only `disk` to work with files. There may be no file at `path` yet.
//
// Casts (`as`) and `!` are not allowed.

// I AM NOT DONE

import { randomUUID } from "node:crypto";

/** Three functions of "node:fs/promises". Tests pass in a disk that fails. */
export type Disk = {
  /** If it rejects, it may leave a part of the text in the file. */
  writeFile(path: string, text: string): Promise<void>;
  /** Replaces `to` in one step. If it rejects, nothing has changed. */
  rename(from: string, to: string): Promise<void>;
  /** Removes a file. It rejects if there is none. */
  rm(path: string): Promise<void>;
};

export async function save(
  disk: Disk,
  path: string,
  text: string,
): Promise<void> {
  // TODO: This destroys the old text before the new text is safe.
  await disk.writeFile(path, text);
}
