import { join, posix } from "node:path";
import { ResolverFactory } from "rolldown/experimental";
import { pathInside } from "../../base/paths.ts";
import type { Exercise } from "../../course/course.ts";
import type { Settings } from "./settings.ts";

/** What a check file imports. The runner provides it. */
export const KIT_SPECIFIER = "tslings/check";

export const SCRIPT = /\.[cm]?[jt]sx?$/;

/** Gives the course file that an import means. A package is no course file. */
export type Resolve = (importer: string, specifier: string) => string | undefined;

export function resolverFor(root: string, { paths }: Exercise, { tsconfig, settings }: Settings): Resolve {
  const resolver = new ResolverFactory({
    extensions: [".ts", ".tsx", ".d.ts", ".js", ".json"],
    extensionAlias: { ".js": [".ts", ".tsx", ".js"], ".mjs": [".mts", ".mjs"] },
    conditionNames: ["node", "import"],
    symlinks: false,
    // Only a course that may have path aliases pays for the resolver's own reading of tsconfig.json.
    ...(tsconfig && /"(paths|extends)"/.test(settings.get(tsconfig) ?? "")
      ? { tsconfig: { configFile: join(root, tsconfig) } }
      : {}),
  });
  const stem = (path: string): string => path.replace(SCRIPT, "");
  return (importer, specifier) => {
    if (specifier === "vitest" || specifier === KIT_SPECIFIER || specifier.startsWith("node:"))
      return undefined;
    const folder = posix.dirname(importer);
    // An answer may be given as text alone, with no file for the resolver to find.
    const answer =
      specifier.startsWith(".") && paths.find((path) => stem(path) === stem(posix.join(folder, specifier)));
    if (answer) return answer;
    const found = resolver.sync(join(root, folder), specifier).path;
    const path = found && pathInside(root, found);
    return path && !path.split("/").includes("node_modules") ? path : undefined;
  };
}
