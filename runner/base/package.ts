import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Where the runner is installed. Source (runner/base) and bundle (dist/HASH) are both two levels down. */
export const packageRoot: string = fileURLToPath(new URL("../..", import.meta.url));

/** For Node's cache of compiled code. bin/launch.js knows this folder too. */
export const compileCacheFolder: string = join(packageRoot, "node_modules/.cache/learn");

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")).version;
}

/** One of the bundle's other entry points, which bin/bundle.js lists. */
export function bundledEntry(name: string): URL {
  return new URL(`./${name}.js`, import.meta.url);
}
