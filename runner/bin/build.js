// Bundles runner/ into dist/ when it is missing or stale. This happens on first use, not in an install
// script, because npm 12 runs no dependency's scripts. A bundle also starts faster than loose files.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const dist = join(root, "dist");

const ENTRIES = {
  main: "runner/cli/main.ts",
  "test-process": "runner/check/child/test-process.ts",
  "program-process": "runner/check/child/program-process.ts",
  "program-hooks": "runner/check/child/program-hooks.ts",
  "transpile-thread": "runner/check/child/transpile-thread.ts",
};

// Every command needs these, and loading them file by file is most of a short command's time.
const BUNDLED_PACKAGES = /^(zod|commander|smol-toml|kleur|fastest-levenshtein)(\/|$)/;

function sourceFiles(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "testing" ? [] : sourceFiles(path);
    return entry.name.endsWith(".test.ts") ? [] : [path];
  });
}

function sourceHash() {
  const hash = createHash("sha1").update(readFileSync(join(root, "package.json")));
  for (const file of sourceFiles(join(root, "runner")).sort()) hash.update(readFileSync(file));
  return hash.digest("hex").slice(0, 12);
}

async function bundleInto(folder) {
  const { build } = await import("rolldown");
  // Built aside and renamed, so that a second `learn` never sees half a bundle.
  const draft = join(dist, `.draft-${process.pid}`);
  mkdirSync(draft, { recursive: true });
  await build({
    cwd: root,
    input: ENTRIES,
    platform: "node",
    logLevel: "silent",
    external: (id) =>
      /^(@|[a-z][\w-]+(\/|$))/.test(id) && !id.startsWith("runner/") && !BUNDLED_PACKAGES.test(id),
    output: { dir: draft },
  });
  try {
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
  }
}

function bundles() {
  return existsSync(dist) ? readdirSync(dist).filter((name) => !name.startsWith(".")) : [];
}

/** Returns the URL of the command's entry point. */
export async function ensureBuilt() {
  // An update that was interrupted may have replaced half of runner/. The last whole bundle finishes it.
  const [lastBuilt] = existsSync(join(root, ".learn/update/journal.json")) ? bundles() : [];
  const hash = lastBuilt ?? sourceHash();
  const entry = join(dist, hash, "main.js");
  if (!existsSync(entry)) {
    await bundleInto(join(dist, hash));
    for (const old of bundles().filter((name) => name !== hash)) {
      rmSync(join(dist, old), { recursive: true, force: true });
    }
  }
  return pathToFileURL(entry).href;
}
