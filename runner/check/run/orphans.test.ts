import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { startLearn, watchJson } from "../../testing/command.ts";
import { MARKER, MISTYPED, makeCourse, RIGHT } from "../../testing/fixture.ts";
import { descendants, stillAlive } from "../../testing/processes.ts";

const SPINS = `import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
spawn(process.execPath, ["-e", "setTimeout(() => {}, 60000)"]);
writeFileSync("spinning", "");
for (const end = Date.now() + 60_000; Date.now() < end; ) {}
${RIGHT}`;

const onPosix = test.skipIf(process.platform === "win32");

onPosix.each([
  ["SIGKILL", "test"],
  ["SIGKILL", "run"],
  ["SIGTERM", "test"],
  ["SIGINT", "test"],
  ["SIGHUP", "run"],
] as const)(
  "after %s in %s mode, no child or grandchild is left, even a spinning one",
  async (signal, mode) => {
    const course = makeCourse([{ name: "one", mode, source: SPINS, timeout_ms: 60_000 }]);
    const { child } = startLearn(course.root, ["watch"]);
    await expect.poll(() => existsSync(course.at("spinning"))).toBe(true);
    const family = descendants(child.pid);
    expect(family.length).toBeGreaterThanOrEqual(3);
    child.kill(signal);
    await expect.poll(() => stillAlive(family)).toEqual([]);
  },
);

onPosix("watch gives the right verdict after its compiler and spare process were killed", async () => {
  const course = makeCourse([{ name: "one", source: MISTYPED }]);
  const watch = watchJson(course.root);
  await watch.next({ status: "failing" });
  const helpers = descendants(watch.child.pid).filter(({ command }) => /--api|test-process/.test(command));
  expect(helpers).toHaveLength(2);
  for (const { pid } of helpers) process.kill(pid, "SIGKILL");
  course.save("one", MARKER + RIGHT);
  expect((await watch.next()).status).toBe("marked");
});
