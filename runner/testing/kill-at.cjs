// Preloaded with --require: SIGKILLs the process just before its KILL_AT-th change to the disk.
const fs = require("node:fs");

let left = Number(process.env.KILL_AT);
for (const name of ["writeFileSync", "renameSync", "unlinkSync"]) {
  const real = fs[name];
  fs[name] = (...args) => {
    const counts = !process.env.KILL_ON || (name === "renameSync" && args[1].endsWith(process.env.KILL_ON));
    if (counts && --left === 0) process.kill(process.pid, "SIGKILL");
    return real(...args);
  };
}
require("node:module").syncBuiltinESMExports();
