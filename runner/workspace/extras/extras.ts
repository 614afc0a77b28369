// What makes a course's folder ready for an editor and for habits such as `npm start`. They are added where
// they are missing, and never replaced: a learner may have made them their own.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../base/package.ts";
import type { Manifest } from "../package/manifest.ts";

/** Kept under plain names, because packing the runner leaves hidden files out. */
const TEMPLATES = {
  ".vscode/settings.json": "settings.jsonc",
  ".devcontainer/devcontainer.json": "devcontainer.jsonc",
  ".yarnrc.yml": "yarnrc.yml",
  "jsconfig.json": "jsconfig.jsonc",
};

// npm runs scripts with sh or cmd, whatever the user's shell is, and this line suits both.
const INSTALL_ONCE = `node -e "process.exit(fs.existsSync('node_modules/tslings') ? 0 : 1)" || npm install --include=optional`;

const SCRIPTS = {
  prestart: INSTALL_ONCE,
  start: "learn watch",
  dev: "npm start --",
  pretest: INSTALL_ONCE,
  test: "learn verify",
};

export function missingExtras(root: string): Map<string, Buffer> {
  return new Map(
    Object.entries(TEMPLATES)
      .filter(([path]) => !existsSync(join(root, path)))
      .map(([path, name]) => [path, readFileSync(join(packageRoot, "runner/workspace/extras", name))]),
  );
}

export function withScripts(manifest: Manifest): Manifest {
  return { ...manifest, scripts: { ...SCRIPTS, ...manifest.scripts } };
}
