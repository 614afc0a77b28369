// A verdict holds only while the fixtures that it rests on are unchanged, and only a run shows which they are.
import fs from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const READS = ["readFile", "readdir", "open", "opendir", "stat", "access", "copyFile", "cp"];
const MOST_PATHS = 1000;
const seen = new Set<string>();

/** For the next run in this process, which has to report its own. */
export function forgetReads(): void {
  seen.clear();
}

export function traceReads(onRead: (path: string) => void): void {
  const apply = (read: () => unknown, self: unknown, args: unknown[]): unknown => {
    const [file] = args;
    const given = file instanceof URL && file.protocol === "file:" ? fileURLToPath(file) : file;
    const path = typeof given === "string" ? resolve(given) : undefined;
    if (path && !seen.has(path) && seen.size < MOST_PATHS && !/[\\/]node_modules([\\/]|$)/.test(path)) {
      seen.add(path);
      onRead(path);
    }
    return Reflect.apply(read, self, args);
  };
  const trace = (owner: object, names: readonly string[]): void => {
    for (const name of names) Reflect.set(owner, name, new Proxy(Reflect.get(owner, name), { apply }));
  };
  trace(fs, [...READS, ...READS.map((name) => `${name}Sync`), "existsSync", "createReadStream"]);
  trace(fs.promises, READS);
}
