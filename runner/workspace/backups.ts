import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { errorCode, LearnError, reasonOf } from "../base/errors.ts";
import { writeAtomically } from "../base/write-atomically.ts";
import { STATE_FOLDER } from "../progress/file.ts";
import type { Files } from "./files.ts";

export const BACKUPS_FOLDER = `${STATE_FOLDER}/backups`;

/** Numbered, not dated: the newest must sort last even on a machine whose clock was set back. */
function claimFolder(root: string): string {
  mkdirSync(join(root, BACKUPS_FOLDER), { recursive: true });
  for (let number = highestNumber(root) + 1; ; number++) {
    const folder = `${BACKUPS_FOLDER}/${String(number).padStart(4, "0")}`;
    try {
      mkdirSync(join(root, folder));
      return folder;
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw error;
    }
  }
}

function highestNumber(root: string): number {
  return Number(backupFolders(root)[0]?.slice(BACKUPS_FOLDER.length + 1) ?? 0);
}

/** The newest first. */
export function backupFolders(root: string): string[] {
  const names = existsSync(join(root, BACKUPS_FOLDER)) ? readdirSync(join(root, BACKUPS_FOLDER)) : [];
  return names
    .filter((name) => /^\d+$/.test(name))
    .sort((a, b) => Number(b) - Number(a))
    .map((name) => `${BACKUPS_FOLDER}/${name}`);
}

/** Copies `files` into a new folder, in order, and gives its path. Backups are never deleted. */
export function backUp(root: string, files: Files): string {
  try {
    const folder = claimFolder(root);
    for (const [path, content] of files) writeAtomically(join(root, folder, path), content);
    return folder;
  } catch (error) {
    throw new LearnError(
      `No backup could be made in ${BACKUPS_FOLDER}: ${reasonOf(error)}. Nothing was changed.`,
      "Fix that, then try again.",
    );
  }
}
