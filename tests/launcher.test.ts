import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { satisfies, subset } from "semver";
import { expect, test } from "vitest";
import { CHECKOUT, learn, start } from "../runner/testing/command.ts";
import { withDiskFaults } from "../runner/testing/faults.ts";
import { filesIn, tempFolder } from "../runner/testing/fixture.ts";
import { copyOf } from "../runner/testing/workspace.ts";

const json = (path: string) => JSON.parse(readFileSync(join(CHECKOUT, path), "utf8"));
const SUPPORTED: string = json("package.json").engines.node;

function pretending(versions: Record<string, string>) {
  const { write, at } = filesIn(tempFolder());
  const value = `{ ...process.versions, ...${JSON.stringify(versions)} }`;
  write("pretend.cjs", `Object.defineProperty(process, "versions", { value: ${value} });`);
  return { NODE_OPTIONS: `--require ${JSON.stringify(at("pretend.cjs"))}` };
}

test("engines admits only what every dependency admits", () => {
  const narrower = Object.entries(json("package-lock.json").packages).filter(
    ([, { engines }]) => engines?.node && !subset(SUPPORTED, engines.node),
  );
  expect(narrower.map(([path]) => path)).toEqual([]);
});

test.each(["18.20.0", "20.18.3", "20.19.0", "21.7.3", "22.12.0", "22.13.0", "23.11.0", "24.0.0"])(
  "the launcher agrees with engines about Node %s",
  async (node) => {
    expect(await learn(tempFolder(), ["--version"], pretending({ node }))).toMatchObject(
      satisfies(node, SUPPORTED)
        ? { code: 0, stderr: "" }
        : { code: 2, stderr: expect.stringContaining(`this is ${node}: get the latest`) },
    );
  },
);

test("under Yarn's Plug'n'Play it says which setting to change", async () => {
  const { code, stderr } = await learn(tempFolder(), ["list"], pretending({ pnp: "3" }));
  expect(stderr).toContain("yarn config set nodeLinker node-modules");
  expect(code).toBe(2);
});

test("the first build waits for a held folder, and later commands leave dist/ alone", async () => {
  const { root, at } = copyOf(CHECKOUT);
  symlinkSync(join(CHECKOUT, "node_modules"), at("node_modules"), "junction");
  const run = (args: string[], env = {}) =>
    start(process.execPath, ["runner/bin/learn.js", ...args], root, env).ended;
  const held = withDiskFaults({ call: "promises.rename", on: ".draft-", code: "EPERM", times: 3 });
  expect(await run(["--version"], held)).toMatchObject({ code: 0, stderr: "" });

  const built = readdirSync(at("dist"), { recursive: true });
  expect((await run(["run", "errors1", "--json"])).stdout).toContain('"name":"errors1"');
  expect(readdirSync(at("dist"), { recursive: true })).toEqual(built);
});
