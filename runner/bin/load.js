// Loads the command's chunks with V8's compiled code from an earlier start, which Node 20 cannot do itself.
const { existsSync, readFileSync, renameSync, writeFileSync } = process.getBuiltinModule("node:fs");
const { createRequire, enableCompileCache } = process.getBuiltinModule("node:module");
const { dirname, join } = process.getBuiltinModule("node:path");
const { Script } = process.getBuiltinModule("node:vm");

const modules = new Map();
const uncached = new Map();

function saveCaches() {
  try {
    for (const [file, script] of uncached) {
      // V8 trusts a cache blindly, so half of one must never be read.
      writeFileSync(`${file}.${process.pid}`, script.createCachedData());
      renameSync(`${file}.${process.pid}`, file);
    }
  } catch {
    // A read-only install only starts a little later.
  }
}

function loadChunk(file) {
  if (modules.has(file)) return modules.get(file).exports;
  const module = { exports: {} };
  modules.set(file, module);

  const folder = dirname(file);
  const cacheFile = join(
    folder,
    `.${process.version}-${process.arch}-${file.slice(folder.length + 1)}.cache`,
  );
  const cachedData = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
  const code = `(function (module, exports, require, dynamicImport, __filename, __dirname) {${readFileSync(file, "utf8")}\n})`;
  const script = new Script(code, { filename: file, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    // At the end, when the cache also holds the functions that were compiled on their first call.
    if (uncached.size === 0) process.once("exit", saveCaches);
    uncached.set(cacheFile, script);
  }

  const require = (id) => (id.startsWith("./") ? loadChunk(join(folder, id)) : createRequire(file)(id));
  script.runInThisContext()(module, module.exports, require, (id) => import(id), file, folder);
  return module.exports;
}

export function start(entry) {
  // From Node 22 on, this does the same for Vitest.
  enableCompileCache?.(join(dirname(entry), ".compile-cache"));
  loadChunk(entry);
}
