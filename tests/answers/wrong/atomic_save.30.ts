// wrong: with a slow rm, save rejects before the removing has ended; the header says settle only when all work has ended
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
  const temp = `${path}.${randomUUID()}.tmp`;
  try {
    await disk.writeFile(temp, text);
    await disk.rename(temp, path);
  } catch (reason) {
    await Promise.race([disk.rm(temp).catch(() => {}), new Promise((r) => setTimeout(r, 50))]);
    throw reason;
  }
}
