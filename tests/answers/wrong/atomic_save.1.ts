// wrong: a save over an old file gives a moment with no file; the header says it is as before or holds the new text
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

export async function save(disk: Disk, path: string, text: string): Promise<void> {
  const temporary = `${path}.${randomUUID()}.tmp`;
  try {
    await disk.writeFile(temporary, text);
    await disk.rename(temporary, temporary);
    await disk.rm(path).catch(() => {});
    await disk.rename(temporary, path);
  } catch (reason) {
    await disk.rm(temporary).catch(() => {});
    throw reason;
  }
}
