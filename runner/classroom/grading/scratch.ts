import {
  chmodSync,
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";
import { LearnError, reasonOf } from "../../base/errors.ts";
import { type Blueprint, COURSE_FOLDER, type Part } from "./blueprint.ts";

const OWN_FOLDERS = ["home", "tmp"];

/** Changes whenever a file does: a program can set a file's modification time, but not its change time. */
function stampOf(path: string): string | undefined {
  const stats = lstatSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && [stats.ino, stats.mode, ...(stats.isDirectory() ? [] : [stats.size, stats.ctimeNs])].join();
}

function unlockFolders(path: string): void {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
  chmodSync(path, 0o700);
  for (const name of readdirSync(path)) unlockFolders(join(path, name));
}

/** Removes a link, never what it leads to. */
function remove(path: string): void {
  unlockFolders(path);
  rmSync(path, { recursive: true, force: true, maxRetries: 5 });
}

function create(path: string, part: Part): void {
  if (part.kind === "folder") mkdirSync(path, { mode: 0o700 });
  else if (part.kind === "copy") copyFileSync(part.from, path, constants.COPYFILE_FICLONE);
  // Windows lets anyone make a junction, where a symbolic link needs a privilege.
  else symlinkSync(part.from, path, "junction");
}

function newTempFolder(): string {
  try {
    return realpathSync.native(mkdtempSync(join(tmpdir(), "learn-grade-")));
  } catch (error) {
    throw new LearnError(
      `A scratch folder cannot be made in ${tmpdir()}: ${reasonOf(error)}.`,
      "Set TMPDIR (on Windows, TEMP) to a folder that you can write to.",
    );
  }
}

/** A copy of the course for learners' code to run in, which can be put back as it was. */
export class Scratch {
  readonly #top = newTempFolder();
  readonly #parts: Blueprint;
  readonly #stamps = new Map<string, string | undefined>();
  readonly root: string = join(this.#top, COURSE_FOLDER);

  constructor(blueprint: Blueprint) {
    const folders = ["", ...OWN_FOLDERS].map((path): [string, Part] => [path, { kind: "folder" }]);
    this.#parts = new Map([...folders, ...blueprint]);
    this.#stamps.set("", stampOf(this.#top));
  }

  /** Built from nothing, so that no token or password of the instructor's is in it. */
  get env(): NodeJS.ProcessEnv {
    const [home, tmp] = OWN_FOLDERS.map((name) => join(this.#top, name));
    const node = dirname(process.execPath);
    return process.platform === "win32"
      ? { PATH: node, SystemRoot: process.env.SystemRoot, USERPROFILE: home, TEMP: tmp, TMP: tmp }
      : { PATH: `${node}:/usr/bin:/bin`, HOME: home, TMPDIR: tmp, TEMP: tmp, TMP: tmp };
  }

  /** Adds a file to the course's copy, until the next `restore`. */
  lay(path: string, text: string): void {
    writeFileSync(join(this.root, path), text);
  }

  /** Makes it match the blueprint. Gives the paths that did not, apart from files in the home and temporary folders. */
  restore(): string[] {
    const intact = new Set<string>();
    const strays: string[] = [];
    const sweep = (path: string): void => {
      const absolute = join(this.#top, path);
      if (stampOf(absolute) !== this.#stamps.get(path)) {
        remove(absolute);
        if (!OWN_FOLDERS.includes(posix.dirname(path))) strays.push(path);
        return;
      }
      intact.add(path);
      if (this.#parts.get(path)?.kind !== "folder") return;
      for (const name of readdirSync(absolute)) sweep(posix.join(path, name));
    };
    sweep("");
    const lost = [...this.#parts].filter(([path]) => !intact.has(path));
    for (const [path, part] of lost) {
      create(join(this.#top, path), part);
      this.#stamps.set(path, stampOf(join(this.#top, path)));
    }
    return [...strays, ...lost.map(([path]) => path)].map((path) => posix.relative(COURSE_FOLDER, path));
  }

  remove(): void {
    remove(this.#top);
  }
}
