import { dirname, join } from "node:path";

let saves = 0;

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
  const temporary = join(dirname(path), `.${process.pid}-${saves++}`);
  try {
    await disk.writeFile(temporary, text);
    await disk.rename(temporary, path);
  } finally {
    await Promise.allSettled([disk.rm(temporary)]);
  }
}
