import { statSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { readTextFile } from "../../base/text-file.ts";
import { type Fingerprint, fileReader, fingerprintOf } from "../../check/files/fingerprint.ts";
import { type Course, type Exercise, INFO_FILE } from "../../course/course.ts";
import type { Post } from "../events.ts";

const POLL_MS = 250;
/** Other exercises are looked at a few at a time, so that a large course costs no more than a small one. */
const OTHERS_PER_POLL = 15;

export type Watching = "events" | "poll" | "manual";

function stamp(path: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return "missing";
  }
}

/**
 * Notices saves. A file event only prompts a look at the files that matter, and a timer prompts one too.
 * So an editor's swap files count for nothing, and saves are noticed where events never arrive.
 */
export class SaveWatcher {
  readonly #root: string;
  readonly #watching: Watching;
  readonly #post: Post;
  readonly #timer: NodeJS.Timeout;
  #events: FSWatcher | undefined;
  /** By path from the root, as last seen. */
  #inputs = new Map<string, string>();
  #current: Exercise | undefined;
  #others: { readonly exercise: Exercise; seen: string }[] = [];
  #nextOther = 0;
  #info: string;

  constructor(root: string, watching: Watching, post: Post) {
    this.#root = root;
    this.#watching = watching;
    this.#post = post;
    this.#info = stamp(join(root, INFO_FILE));
    // With --manual-run the timer only keeps the process alive.
    this.#timer = setInterval(() => watching !== "manual" && this.#poll(), POLL_MS);
  }

  setCourse(course: Course): void {
    this.#others = course.exercises.map((exercise) => ({
      exercise,
      seen: stamp(join(this.#root, exercise.path)),
    }));
  }

  /** Watches these files from now on. One that was being watched keeps what was last seen of it. */
  follow(exercise: Exercise, inputs: readonly string[]): void {
    const before = this.#inputs;
    const left = this.#others.find((other) => other.exercise.name === this.#current?.name);
    if (left) left.seen = stamp(join(this.#root, left.exercise.path));
    this.#current = exercise;
    this.#inputs = new Map(inputs.map((path) => [path, before.get(path) ?? this.#look(path)]));
    if (inputs.length !== before.size || inputs.some((path) => !before.has(path))) this.#listen();
  }

  /** An import leads nowhere, so watch also where its file may appear: a folder's stamp changes when one does. */
  followAndAwaitFile(exercise: Exercise, inputs: readonly string[]): void {
    const folders = inputs.filter((path) => path.endsWith("ts")).map((path) => posix.dirname(path));
    this.follow(exercise, [...new Set([...inputs, ...this.#inputs.keys(), ...folders, "node_modules"])]);
  }

  /** Whether a followed file has been saved since this was last asked. */
  takeChanges(): boolean {
    const seen = this.#inputs;
    this.#inputs = new Map([...seen.keys()].map((path) => [path, this.#look(path)]));
    return [...this.#inputs].some(([path, now]) => seen.get(path) !== now);
  }

  /** Whether the files are still those that a verdict was given for. */
  holds(exercise: Exercise, { inputs, hash }: Fingerprint): boolean {
    return fingerprintOf(exercise, inputs, fileReader(this.#root)).hash === hash;
  }

  /** Whether the exercise is empty or gone, as it is for a moment in the middle of many editors' saves. */
  looksHalfSaved(): boolean {
    const files = this.#current ? [this.#current.path, this.#current.testPath] : [];
    return files.some((path, index) =>
      (index === 0 ? /^(missing|\d+ 0 )/ : /^\d+ 0 /).test(this.#inputs.get(path) ?? ""),
    );
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    await this.#events?.close();
  }

  // With the text, because a network share may keep times only to the second or two.
  #look(path: string): string {
    const file = join(this.#root, path);
    const before = stamp(file);
    const read = before === "missing" ? undefined : readTextFile(file);
    return read?.ok ? `${before} ${read.text}` : before;
  }

  #lookForSaves(): boolean {
    const info = stamp(join(this.#root, INFO_FILE));
    const infoSaved = info !== this.#info;
    this.#info = info;
    const saved = this.takeChanges();
    if (infoSaved) this.#post({ type: "saved-info" });
    if (saved) this.#post({ type: "saved" });
    return saved;
  }

  #poll(): void {
    // Events missed this save: the folder may have been replaced, and its watcher gone with it.
    if (this.#lookForSaves()) this.#listen();
    for (let count = Math.min(OTHERS_PER_POLL, this.#others.length); count > 0; count--) {
      this.#nextOther = (this.#nextOther + 1) % this.#others.length;
      const other = this.#others[this.#nextOther];
      if (!other || other.exercise.name === this.#current?.name) continue;
      const before = other.seen;
      other.seen = stamp(join(this.#root, other.exercise.path));
      if (other.seen !== before) this.#post({ type: "saved-other", exercise: other.exercise });
    }
  }

  #listen(): void {
    if (this.#watching !== "events") return;
    const files = [INFO_FILE, ...this.#inputs.keys()].map((path) => join(this.#root, path));
    const folders = new Set(files.map((file) => dirname(file)));
    void this.#events?.close();
    this.#events = watch([...folders], {
      depth: 0,
      ignoreInitial: true,
      // A folder's watcher reports on its files, and survives a save by rename.
      ignored: (path, stats) => stats !== undefined && !folders.has(join(path)),
    })
      // Raw, because chokidar drops a change that follows another closely, as format-on-save does.
      .on("raw", () => this.#lookForSaves())
      .on("ready", () => this.#lookForSaves())
      // Such as running out of watchers. The timer carries on.
      .on("error", () => {});
  }
}
