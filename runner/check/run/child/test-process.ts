// A Vitest worker that is started ahead of time, runs one test file, and is killed.
import module from "node:module";
import { compileCacheFolder } from "../../../base/package.ts";
import { installGuard, report } from "./guard.ts";

// From Node 22 on, each of these processes can reuse what the first compiled. It must come before the imports.
const cache: { enableCompileCache?: (folder: string) => void; flushCompileCache?: () => void } =
  Object(module);
cache.enableCompileCache?.(compileCacheFolder);
const [
  { init, runBaseTests, setupEnvironment },
  { offerGeneratedChecks },
  { showWholeValues },
  { offerTestGlobals },
] = await Promise.all([
  import("vitest/worker"),
  import("../generated/inside/session.ts"),
  import("./whole-values.ts"),
  import("./test-globals.ts"),
]);
cache.flushCompileCache?.();

const send = process.send?.bind(process);

init({
  post: (message) => send?.(message),
  on: (listener) => process.on("message", listener),
  off: (listener) => process.off("message", listener),
  runTests: (state, traces) => runBaseTests("run", state, traces),
  collectTests: (state, traces) => runBaseTests("collect", state, traces),
  setup: setupEnvironment,
});
offerGeneratedChecks();
showWholeValues();
offerTestGlobals();
installGuard();
report({ type: "ready" });
