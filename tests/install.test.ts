// Each way to install, with the real npm. They need its cache or a registry, for our dependencies only.
import { existsSync, readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { loadCourse } from "../runner/course/load.ts";
import { CHECKOUT, start } from "../runner/testing/command.ts";
import { filesIn, tempFolder } from "../runner/testing/fixture.ts";
import { cloneOf, commitAll, copyOf, git } from "../runner/testing/workspace.ts";

const SLOW = { timeout: 900_000 };
const NPM_SETTINGS = { npm_config_prefer_offline: "true", npm_config_audit: "false" };

async function succeeds(cwd: string, program: string, ...args: string[]) {
  const { code, stdout, stderr } = await start(program, args, cwd, NPM_SETTINGS).ended;
  expect(code, stdout + stderr).toBe(0);
  return stdout + stderr;
}

// With --no, npx never fetches the unrelated package named learn.
const npxLearn = (cwd: string, ...args: string[]) => succeeds(cwd, "npx", "--no", "--", "learn", ...args);

async function installed(...spec: string[]) {
  const tools = filesIn(tempFolder());
  tools.write("package.json", "{}");
  await succeeds(tools.root, "npm", "install", ...spec);
  return tools;
}

const { exercises } = loadCourse(CHECKOUT);

test("from a tarball: init, work, commit, clone, install and go on", SLOW, async () => {
  const packed = tempFolder();
  await succeeds(CHECKOUT, "npm", "pack", "--pack-destination", packed);
  const tools = await installed(join(packed, readdirSync(packed)[0]));
  const { root, write, read } = filesIn(join(tempFolder(), "my wörk"));
  expect(await npxLearn(tools.root, "init", root)).toContain("Installing packages");
  renameSync(tools.at("node_modules"), tools.at("gone"));

  const usesPackage = ["zod", "neverthrow", "#lib/result"].map((name) =>
    exercises.find(({ solutionPath }) => read(solutionPath).includes(`from "${name}"`)),
  );
  const chosen = [exercises[0], ...usesPackage];
  const starter = read(chosen[0].path);
  for (const { path, solutionPath } of chosen) write(path, read(solutionPath));
  await npxLearn(root, "run", chosen[0].name);
  commitAll(root);
  expect(git(root, "ls-files")).not.toMatch(/^(node_modules|\.learn)\//m);

  const elsewhere = cloneOf(root);
  await succeeds(elsewhere.root, "npm", "ci");
  for (const { name } of chosen) await npxLearn(elsewhere.root, "run", name);
  await npxLearn(elsewhere.root, "doctor");
  await npxLearn(elsewhere.root, "reset", chosen[0].name, "--yes");
  expect(elsewhere.read(chosen[0].path)).toBe(starter);

  // What an editor does: one project, from tsconfig.json.
  elsewhere.write(
    "editor.json",
    JSON.stringify({ extends: "./tsconfig.json", include: ["solutions", chosen[1].testPath] }),
  );
  await succeeds(elsewhere.root, process.execPath, "node_modules/typescript/bin/tsc", "-p", "editor.json");
  expect(existsSync(elsewhere.at("node_modules/tslings/runner/testing"))).toBe(false);
});

test("from a git URL: init, then update to a newer course and runner", SLOW, async () => {
  const upstream = copyOf(CHECKOUT);
  commitAll(upstream.root);
  const tools = await installed("--allow-git=all", `git+${pathToFileURL(upstream.root)}`);
  const { root, write, read, at } = filesIn(join(tempFolder(), "work"));
  await npxLearn(tools.root, "init", root);
  const [first, second] = exercises;
  write(first.path, read(first.solutionPath));

  // The version number stays, which is when npm's cache would hand back the old runner.
  upstream.write(
    "runner/cli/main.ts",
    `console.error("a newer runner");\n${upstream.read("runner/cli/main.ts")}`,
  );
  upstream.write(second.path, `${upstream.read(second.path)}// revised\n`);
  commitAll(upstream.root);
  expect(await npxLearn(root, "update")).toContain(`Kept yours: ${first.path}`);
  expect(read(second.path)).toContain("// revised");
  expect(await npxLearn(root, "run", first.name)).toContain("a newer runner");
  const [tarball, ...others] = readdirSync(at("vendor"));
  expect(others).toEqual([]);
  expect(read("package-lock.json")).toContain(tarball);
});

test("in a clone: edit first, install, and reset", SLOW, async () => {
  const { root, write, read } = copyOf(CHECKOUT);
  const [{ name, path, starter }] = JSON.parse(read(".originals.json")).exercises;
  write(path, "edited before the first run\n");
  await succeeds(root, "npm", "install");
  await npxLearn(root, "reset", name, "--yes");
  expect(read(path)).toBe(starter);
  await npxLearn(root, "run", name);
});
