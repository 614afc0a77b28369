// Plain JavaScript without dependencies, because .ci/run and bench/class.js use it too.
import { existsSync, realpathSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

export const NO_CHROMIUM = "Chromium is not on PATH: install it, or set LEARN_CHROMIUM to its path";

export function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.LEARN_CHROMIUM || candidates.find((path) => existsSync(path));
}

// Run as a program, it exits with 0 if there is one.
if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url))
  process.exitCode = findChromium() ? 0 : 1;
