// wrong: a rename that rejects once leads to a direct write to path; the header says reject, and never half a file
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
    await disk.rename(temp, path).catch(async (reason) => {
      // Windows refuses to replace a file that is open.
      if (!["EPERM", "EBUSY", "EXDEV", "EACCES"].includes(reason?.code)) throw reason;
      await disk.writeFile(path, text);
      await disk.rm(temp);
    });
  } catch (reason) {
    await disk.rm(temp).catch(() => {});
    throw reason;
  }
}
