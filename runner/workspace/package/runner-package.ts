// The runner travels inside a workspace as a tarball, so that no registry has to know its name.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { LearnError } from "../../base/errors.ts";
import { writeAtomically } from "../../base/write-atomically.ts";
import { contentHash, listFiles } from "../files.ts";
import { runTool, scratchFolder } from "../tools.ts";
import { allDependencies, type Manifest, readManifest } from "./manifest.ts";

export const RUNNER_NAME = "tslings";
export const VENDOR_FOLDER = "vendor";
export const VENDORED_RUNNER = /^vendor\/tslings-(.+)-[0-9a-f]{16}\.tgz$/;

/** Whether `root` is a copy of tslings itself: a clone, a download or an installed package. */
export function holdsRunner(root: string): boolean {
  return existsSync(join(root, "runner/bin/learn.js"));
}

export function runnerFiles(root: string): string[] {
  const isTestOrHidden = /(^|\/)\.|\.test\.ts$|^runner\/testing$/;
  return listFiles(root, (path) => /^(package\.json$|runner(\/|$))/.test(path) && !isTestOrHidden.test(path));
}

export function runnerVersion(root: string): string {
  return readManifest(root).version ?? "0.0.0";
}

/** Negative when `a` is the older. A prerelease comes before its release. */
export function compareVersions(a: string, b: string): number {
  const sortable = (version: string): string =>
    version.includes("-") ? version.replace("-", ".0.") : `${version}.1`;
  return sortable(a).localeCompare(sortable(b), "en", { numeric: true });
}

export function runnerHash(root: string): string {
  const each = runnerFiles(root).map((path) => `${path} ${contentHash(readFileSync(join(root, path)))}`);
  return contentHash(each.join("\n"));
}

/** Named for its content: under an unchanged name, npm would install the old one from its cache. */
export function tarballPath(runnerRoot: string): string {
  return `${VENDOR_FOLDER}/${RUNNER_NAME}-${runnerVersion(runnerRoot)}-${runnerHash(runnerRoot)}.tgz`;
}

/** The tarball that a workspace's package.json names, if it names one of ours. */
export function vendoredRunner(manifest: Manifest): { path: string; version: string } | undefined {
  const [path, version] =
    VENDORED_RUNNER.exec(allDependencies(manifest)[RUNNER_NAME]?.replace(/^file:/, "") ?? "") ?? [];
  return path && version ? { path, version } : undefined;
}

/** The runner alone, without the course, and with its bundle where one has been built. */
export function packRunner(runnerRoot: string): Buffer {
  const stage = scratchFolder();
  const extras = listFiles(runnerRoot, (path) => /^(LICENSE|dist(\/[^./][^/]*)*)$/.test(path));
  for (const path of [...runnerFiles(runnerRoot), ...extras]) {
    // Not cpSync, which crashes Node 22 on Windows when a path has a letter outside ASCII.
    writeAtomically(join(stage, path), readFileSync(join(runnerRoot, path)), { flush: false });
  }
  const packed = runTool("npm", ["pack", "--ignore-scripts", "--dry-run=false", "--pack-destination=."], {
    cwd: stage,
  });
  const tarball = readdirSync(stage).find((name) => name.endsWith(".tgz"));
  if (packed.ok && tarball) return readFileSync(join(stage, tarball));
  throw new LearnError(
    `npm could not pack the runner: ${packed.ok ? "it wrote no file." : packed.reason}`,
    'See that "npm --version" works, then try again.',
  );
}
