// Keeps dist/ up to date with runner/. It is built on first use, not by an install script, because npm 12
// runs no dependency's scripts.
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// Not `import`, which would load much that is not needed here.
const { existsSync, readdirSync, readFileSync, realpathSync, statSync } = process.getBuiltinModule("node:fs");

/**
 * As base/real-path.ts spells a course's root. Started from "c:\" where the disk says "C:\", Node would
 * otherwise load Vitest once under each name.
 */
function realPath(path) {
  const real = realpathSync.native(path);
  const isMappedDrive = real.startsWith("\\\\") && !path.startsWith("\\\\");
  return isMappedDrive ? path.replace(/^[a-z]:/, (drive) => drive.toUpperCase()) : real;
}

export const root = realPath(fileURLToPath(new URL("../..", import.meta.url)));
const dist = join(root, "dist");
const STAMP_FILE = join(dist, ".stamp");

function sourceFiles(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return entry.name === "testing" ? [] : sourceFiles(path);
    return entry.name.endsWith(".test.ts") ? [] : [path];
  });
}

function bundles() {
  return existsSync(dist) ? readdirSync(dist).filter((name) => !name.startsWith(".")) : [];
}

/** The name of the bundle for the sources as they are. Their times spare most starts from reading them. */
async function currentBundle() {
  const files = [join(root, "package.json"), ...sourceFiles(join(root, "runner")).sort()];
  const times = files.map((file) => statSync(file).ctimeMs).join();
  const [name, stampedTimes] = existsSync(STAMP_FILE) ? readFileSync(STAMP_FILE, "utf8").split("\n") : [];
  if (times === stampedTimes && existsSync(join(dist, name))) return name;
  const { bundle } = await import("./bundle.js");
  return bundle({ root, dist, files, stale: bundles(), stamp: { file: STAMP_FILE, times } });
}

/** Returns the path of the command's entry point. */
export async function ensureBuilt() {
  // An update that was interrupted may have replaced half of runner/. The last whole bundle finishes it.
  const [lastBuilt] = existsSync(join(root, ".learn/update/journal.json")) ? bundles() : [];
  return join(dist, lastBuilt ?? (await currentBundle()), "main.cjs");
}
