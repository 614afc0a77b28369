// A Vitest worker that is started ahead of time, runs one test file, and is killed.
import "vitest";
import { init, runBaseTests, setupEnvironment } from "vitest/worker";
import { installGuard, report } from "./guard.ts";

const send = process.send?.bind(process);

init({
  post: (message) => send?.(message),
  on: (listener) => process.on("message", listener),
  off: (listener) => process.off("message", listener),
  runTests: (state, traces) => runBaseTests("run", state, traces),
  collectTests: (state, traces) => runBaseTests("collect", state, traces),
  setup: setupEnvironment,
});
installGuard();
report({ type: "ready" });
