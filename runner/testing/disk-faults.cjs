// Preloaded with --require: makes calls of node:fs fail as DISK_FAULTS says. See faults.ts.
const fs = require("node:fs");

for (const { call, on, code, times = Number.POSITIVE_INFINITY } of JSON.parse(
  process.env.DISK_FAULTS ?? "[]",
)) {
  const [owner, name] = call.startsWith("promises.") ? [fs.promises, call.slice(9)] : [fs, call];
  const real = owner[name];
  let left = times;
  owner[name] = (...args) => {
    const path = args
      .slice(0, 2)
      .find((arg) => typeof arg === "string" && arg.replaceAll("\\", "/").includes(on));
    if (path === undefined || left-- <= 0) return real(...args);
    if (!code) return undefined;
    const error = Object.assign(new Error(`${code}: injected, ${name} '${path}'`), { code, path });
    if (owner === fs) throw error;
    return Promise.reject(error);
  };
}
require("node:module").syncBuiltinESMExports();
