import { once } from "node:events";
import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import spawn from "cross-spawn";
import { LearnError } from "../../base/errors.ts";
import { packageRoot } from "../../base/package.ts";
import { writeAtomically } from "../../base/write-atomically.ts";
import { toJson } from "../files.ts";
import { lastLines, whyNotStarted } from "../tools.ts";
import { type Manifest, readManifest } from "./manifest.ts";
import { packRunner, RUNNER_NAME, tarballPath, VENDOR_FOLDER } from "./runner-package.ts";

// Written, not copied: npm leaves such files out of a package.
const DOTFILES = {
  ".gitignore": `node_modules/\n.learn/\n\n# The runner must be committed, whatever your global rules say.\n!/${VENDOR_FOLDER}/\n!/${VENDOR_FOLDER}/*.tgz\n`,
  ".gitattributes": "* text=auto eol=lf\n*.tgz binary\n",
  ".npmrc": [
    '# Before "npm install", "npx learn" would offer to fetch an unrelated package of that name.',
    "yes=false",
    "# Lets the lock file work on a machine that uses another registry mirror.",
    "omit-lockfile-registry-resolved=true\n",
  ].join("\n"),
};

export type PackageOptions = {
  /** More fields for package.json, such as `imports`, `scripts` and the course's own `dependencies`. */
  readonly manifest?: Manifest;
  /** The tslings to take along. Default: the one that is running. */
  readonly runnerRoot?: string;
};

/** `own`, and what every course needs. Vitest is always the runner's version: two copies cannot share a run. */
export function dependenciesFor(
  runnerRoot: string,
  own: Record<string, string> = {},
): Record<string, string> {
  const { vitest = "*", "@types/node": nodeTypes = "*" } = readManifest(runnerRoot).dependencies ?? {};
  const all = { "@types/node": nodeTypes, ...own, vitest, [RUNNER_NAME]: `file:${tarballPath(runnerRoot)}` };
  return Object.fromEntries(Object.entries(all).sort(([a], [b]) => a.localeCompare(b, "en")));
}

function packageName(dir: string): string {
  const words = basename(resolve(dir))
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  const name = words?.join("-") ?? "course";
  return name === RUNNER_NAME ? `my-${name}` : name;
}

/** Makes `dir` an npm package that carries its own runner: package.json, vendor/, .gitignore and the like. */
export function writeCoursePackage(
  dir: string,
  { manifest = {}, runnerRoot = packageRoot }: PackageOptions = {},
): void {
  writeAtomically(join(dir, tarballPath(runnerRoot)), packRunner(runnerRoot));
  const whole = {
    name: packageName(dir),
    private: true,
    type: "module",
    scripts: { start: "learn watch" },
    ...manifest,
    dependencies: dependenciesFor(runnerRoot, manifest.dependencies),
  };
  writeAtomically(join(dir, "package.json"), toJson(whole));
  for (const [name, text] of Object.entries(DOTFILES)) {
    if (!existsSync(join(dir, name))) writeAtomically(join(dir, name), text);
  }
}

/** Shows that npm is at work: one line that redraws in a terminal, and a line now and then in a log. */
function showInstalling(output: NodeJS.WriteStream, fetched: () => number): () => void {
  const redraws = output.isTTY && process.env.TERM !== "dumb";
  const started = Date.now();
  const draw = (): void => {
    const line = `  ${Math.round((Date.now() - started) / 1000)} s, ${fetched()} fetched`;
    output.write(redraws ? `\r\x1b[2K${line}` : `${line}\n`);
  };
  output.write("Installing packages with npm...\n");
  const timer = setInterval(draw, redraws ? 200 : 10_000);
  return () => {
    clearInterval(timer);
    if (redraws) output.write("\r\x1b[2K");
  };
}

/** Runs `npm install` in `dir`, with progress on `output`. Throws a LearnError that holds npm's reason. */
export async function installDependencies(
  dir: string,
  output: NodeJS.WriteStream = process.stderr,
): Promise<void> {
  const args = ["install", "--no-audit", "--no-fund", "--no-progress", "--loglevel=http", "--color=false"];
  // Under npx or `npm run`, these would point npm at the package that the command came from.
  const { npm_config_local_prefix, npm_config_global, ...env } = process.env;
  const npm = spawn("npm", args, { cwd: dir, env, stdio: ["ignore", "ignore", "pipe"] });
  const stopNpm = (): void => void npm.kill();
  process.once("exit", stopNpm);
  let fetched = 0;
  let complaints = "";
  if (npm.stderr) {
    createInterface({ input: npm.stderr }).on("line", (line) => {
      if (line.startsWith("npm http")) fetched++;
      else complaints += `${line}\n`;
    });
  }
  const stopShowing = showInstalling(output, () => fetched);
  const failure = await once(npm, "close").then(
    ([code]) => (code === 0 ? undefined : lastLines(complaints)),
    (error: unknown) => whyNotStarted("npm", error),
  );
  stopShowing();
  process.off("exit", stopNpm);
  if (failure === undefined) return;
  throw new LearnError(
    `The files are in place, but npm could not install the packages:\n${failure}`,
    `Check your connection, then run "npm install" in ${dir}.`,
  );
}
