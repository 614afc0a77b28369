import { join } from "node:path";
import { folderHolding } from "../../base/paths.ts";
import { readTextFile } from "../../base/text-file.ts";
import { readManifest } from "../../workspace/package/manifest.ts";

const IMPORTED = /(?:from|import|require)\s*\(?["']((?:@[\w.-]+\/)?[\w-][\w.-]*)/g;

/** As `node_modules/NAME`: the packages that these files and texts import, their types, and what those need. */
export function neededPackages(
  root: string,
  files: readonly string[],
  texts: readonly string[],
): Set<string> {
  const read = files.map((path) => readTextFile(path)).flatMap((file) => (file.ok ? file.text : []));
  const imported = [...read, ...texts].flatMap((text) =>
    [...text.matchAll(IMPORTED)].map(([, name]) => name),
  );
  const names = ["node", ...imported].flatMap((name) => [name, `@types/${name}`]);
  // The runner brings its own Vitest.
  const needed = new Set(names.filter((name) => name !== "vitest").map((name) => `node_modules/${name}`));
  for (const path of needed) {
    const holder = folderHolding(`${path}/package.json`, root);
    const { dependencies = {} } = holder === undefined ? {} : readManifest(join(holder, path));
    for (const name of Object.keys(dependencies)) needed.add(`node_modules/${name}`);
  }
  return needed;
}
