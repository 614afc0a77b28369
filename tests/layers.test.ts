import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { withSlashes } from "../runner/base/paths.ts";
import { CHECKOUT } from "../runner/testing/command.ts";

const RANKS = {
  base: 0,
  course: 1,
  check: 2,
  progress: 3,
  workspace: 4,
  watch: 5,
  authoring: 5,
  classroom: 5,
  cli: 6,
};

function isAllowed(from: string, to: string, typeOnly: boolean) {
  if (from === to || to === "draw") return true;
  return from === "draw" ? typeOnly : RANKS[to] < RANKS[from];
}

test("runner's folders import one way, and draw takes only types", () => {
  const runner = join(CHECKOUT, "runner");
  const sources = readdirSync(runner, { recursive: true, encoding: "utf8" })
    .map(withSlashes)
    .filter((path) => /(?<!\.test)\.ts$/.test(path) && !path.startsWith("testing/"));
  const imports = sources.flatMap((path) =>
    [
      ...readFileSync(join(runner, path), "utf8").matchAll(
        /(?:^import (type )?[^;]*?from |import\()"(\.[^"]*)"/gm,
      ),
    ].map(([, type, target]) => ({
      path,
      target: posix.join(posix.dirname(path), target),
      typeOnly: Boolean(type),
    })),
  );
  const folder = (path: string) => path.split("/")[0];
  expect(imports.length).toBeGreaterThan(sources.length);
  expect(
    imports.filter(({ path, target, typeOnly }) => !isAllowed(folder(path), folder(target), typeOnly)),
  ).toEqual([]);
});
