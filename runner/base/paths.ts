import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";

/** Forward slashes on every platform, as in info.toml, JSON output, TypeScript and Vite. */
export function withSlashes(path: string): string {
  return path.split(sep).join("/");
}

/** The path of `file` from `root`, or undefined when it lies outside. */
export function pathInside(root: string, file: string): string | undefined {
  // The usual case, without the cost of `relative`.
  if (file.startsWith(root + sep) && !file.includes("..")) return withSlashes(file.slice(root.length + 1));
  const path = withSlashes(relative(root, file));
  return path === ".." || path.startsWith("../") || isAbsolute(path) ? undefined : path;
}

/** The nearest folder, `start` or above, that holds `name`. */
export function folderHolding(name: string, start: string): string | undefined {
  if (existsSync(join(start, name))) return start;
  return dirname(start) === start ? undefined : folderHolding(name, dirname(start));
}
