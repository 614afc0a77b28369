import { existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { remove } from "../../base/disk.ts";
import { LearnError, reasonOf } from "../../base/errors.ts";
import { writeAtomically } from "../../base/write-atomically.ts";
import { readIfPresent, removeWithEmptyFolders } from "../../workspace/files.ts";

/** New contents by path, in the order to write them. Undefined deletes the file. */
export type Changes = ReadonlyMap<string, string | Buffer | undefined>;

/** Makes all the changes or none. Synchronous, so that Ctrl-C is not heard until it is over. */
export function applyChanges(root: string, changes: Changes): void {
  const undo: (() => void)[] = [];
  for (const [path, content] of changes) {
    const file = join(root, path);
    try {
      const newFolder = mkdirSync(dirname(file), { recursive: true });
      if (newFolder) undo.push(() => remove(newFolder));
      const before = existsSync(file) ? readIfPresent(root, path) : undefined;
      if (content === undefined) removeWithEmptyFolders(root, path);
      else writeAtomically(file, content);
      undo.push(() => (before ? writeAtomically(file, before) : remove(file)));
    } catch (cause) {
      for (const step of undo.reverse()) step();
      throw new LearnError(
        `${path} could not be changed: ${reasonOf(cause)}.`,
        "Everything is as it was. Fix that, and try again.",
        { cause },
      );
    }
  }
}
