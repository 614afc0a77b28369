import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, realpathSync, rmdirSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { remove } from "../base/disk.ts";
import { errorCode, LearnError, reasonOf } from "../base/errors.ts";
import { pathInside } from "../base/paths.ts";
import { decodeText, readingPatiently } from "../base/text-file.ts";

/** Contents by path from a course's root. */
export type Files = ReadonlyMap<string, Buffer>;

/** Undefined only when there is no such file: one that cannot be read must not be taken for missing. */
export function readIfPresent(root: string, path: string): Buffer | undefined {
  try {
    return readingPatiently(() => readFileSync(join(root, path)));
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw new LearnError(`${path} cannot be read: ${reasonOf(error)}.`, "Fix that, or move it away.");
  }
}

/** The same for two files that differ only in line endings, byte-order mark or Unicode encoding. */
export function contentHash(content: Buffer | string): string {
  const decoded = typeof content === "string" ? undefined : decodeText(content);
  return createHash("sha256")
    .update(decoded?.ok ? decoded.text : content)
    .digest("hex")
    .slice(0, 16);
}

export function sameContent(a: Buffer | string | undefined, b: Buffer | string | undefined): boolean {
  return a === undefined || b === undefined ? a === b : contentHash(a) === contentHash(b);
}

function isLinkToOwnFile(root: string, path: string): boolean {
  const link = join(root, path);
  if (!statSync(link, { throwIfNoEntry: false })?.isFile()) return false;
  return pathInside(realpathSync.native(root), realpathSync.native(link)) !== undefined;
}

/** The files below `root`, sorted. `wanted` is asked about folders too. */
export function listFiles(root: string, wanted: (path: string) => boolean, folder = ""): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .flatMap((entry) => {
      const path = posix.join(folder, entry.name);
      if (!wanted(path)) return [];
      if (entry.isDirectory()) return listFiles(root, wanted, path);
      return entry.isFile() || isLinkToOwnFile(root, path) ? [path] : [];
    })
    .sort();
}

/** Every file below a folder, hidden ones too, but not those of git, npm or learn. None if it is missing. */
export function filesBelow(root: string, folder: string): string[] {
  const isOurs = (path: string): boolean => !/(^|\/)(node_modules|\.git|\.learn)$/.test(path);
  return existsSync(join(root, folder)) ? listFiles(root, isOurs, folder) : [];
}

export function readFiles(root: string, paths: readonly string[]): Map<string, Buffer> {
  return new Map(paths.map((path) => [path, readingPatiently(() => readFileSync(join(root, path)))]));
}

export function removeWithEmptyFolders(root: string, path: string): void {
  remove(join(root, path));
  try {
    for (let folder = posix.dirname(path); folder !== "."; folder = posix.dirname(folder))
      rmdirSync(join(root, folder));
  } catch {
    // The first folder that still holds something ends the tidying.
  }
}

export function toJson(value: object): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}
