import { join, posix } from "node:path";
import { ResolverFactory } from "rolldown/experimental";
import { LearnError } from "../../base/errors.ts";
import { pathInside } from "../../base/paths.ts";
import type { Exercise } from "../../course/course.ts";
import type { Problem } from "../verdict.ts";
import { type Fingerprint, fingerprintOf, type ReadFile } from "./fingerprint.ts";
import { readSyntax, type Syntax } from "./syntax.ts";

export type Module = {
  readonly text: string;
  readonly syntax: Syntax | undefined;
  /** From each import's specifier to the course file that it means. Packages are left out. */
  readonly links: ReadonlyMap<string, string>;
};

/**
 * All that one check depends on, read once. The compiler and the tests are both given these texts, never
 * the disk, so a save in mid-check cannot produce a verdict for content that never existed.
 */
export type Sources = {
  /** The exercise, its tests and every course file that they import, by path. */
  readonly modules: ReadonlyMap<string, Module>;
  /** What the generated checks need besides: their file, the solution and their imports. Not type-checked. */
  readonly checkModules: ReadonlyMap<string, Module>;
  /** The tsconfig.json that an editor would use, if there is one. */
  readonly tsconfig: string | undefined;
  /** That file, those it extends and package.json, by path. */
  readonly settings: ReadonlyMap<string, string>;
  readonly problems: readonly Problem[];
  readonly fingerprint: Fingerprint;
  /** The course file that an import in the exercise would mean. */
  resolve(specifier: string): string | undefined;
};

/** What a check file imports. The runner provides it. */
export const KIT_SPECIFIER = "tslings/check";

const SCRIPT = /\.[cm]?[jt]sx?$/;
const parsed = new Map<string, { readonly text: string; readonly syntax: Syntax }>();

function syntaxOf(path: string, text: string): Syntax {
  const known = parsed.get(path);
  if (known?.text === text) return known.syntax;
  const syntax = readSyntax(path, text);
  parsed.set(path, { text, syntax });
  return syntax;
}

function extendedConfigs(path: string, text: string): string[] {
  const value = /"extends"\s*:\s*("[^"]*"|\[[^\]]*\])/.exec(text)?.[1] ?? "";
  return [...value.matchAll(/"(\.[^"]*?)(?:\.json)?"/g)].map(([, base]) =>
    posix.join(posix.dirname(path), `${base}.json`),
  );
}

export function gatherSources(root: string, exercise: Exercise, readFile: ReadFile): Sources {
  const inputs = new Set<string>();
  const problems: Problem[] = [];
  const read = (path: string, { optional = false } = {}): string | undefined => {
    inputs.add(path);
    const file = readFile(path);
    if (file.ok) return file.text;
    if (file.kind === "busy") throw new LearnError(`${path} ${file.reason}`, "Nothing was checked.");
    if (optional && file.kind === "missing") return undefined;
    const isOwn = path === exercise.path || path === exercise.testPath;
    const mend =
      file.kind === "missing" && isOwn ? ` "npx learn reset ${exercise.name}" brings it back.` : "";
    problems.push({ kind: "file", message: `${path} ${file.reason}${mend}`, file: path, line: file.line });
    return undefined;
  };

  const settings = new Map<string, string>();
  const addSettings = (path: string): boolean => {
    const text = settings.has(path) ? undefined : read(path, { optional: true });
    if (text === undefined) return false;
    settings.set(path, text);
    if (path !== "package.json") extendedConfigs(path, text).forEach(addSettings);
    return true;
  };
  const findTsconfig = (folder: string): string | undefined => {
    const path = posix.join(folder, "tsconfig.json");
    if (addSettings(path)) return path;
    return folder === "." ? undefined : findTsconfig(posix.dirname(folder));
  };
  addSettings("package.json");
  const tsconfig = findTsconfig(posix.dirname(exercise.path));

  const resolver = new ResolverFactory({
    extensions: [".ts", ".tsx", ".d.ts", ".js", ".json"],
    extensionAlias: { ".js": [".ts", ".js"], ".mjs": [".mts", ".mjs"] },
    conditionNames: ["node", "import"],
    symlinks: false,
    // Only a course with path aliases pays for the resolver's own reading of tsconfig.json.
    ...(tsconfig && [...settings.values()].some((text) => text.includes('"paths"'))
      ? { tsconfig: { configFile: join(root, tsconfig) } }
      : {}),
  });
  const resolveFrom = (importer: string, specifier: string): string | undefined => {
    if (specifier === "vitest" || specifier === KIT_SPECIFIER || specifier.startsWith("node:"))
      return undefined;
    const folder = posix.dirname(importer);
    // The exercise may be given as text alone, with no file for the resolver to find.
    const stem = (path: string): string => path.replace(SCRIPT, "");
    if (specifier.startsWith(".") && stem(posix.join(folder, specifier)) === stem(exercise.path))
      return exercise.path;
    const found = resolver.sync(join(root, folder), specifier).path;
    const path = found && pathInside(root, found);
    return path && !path.split("/").includes("node_modules") ? path : undefined;
  };

  const modules = new Map<string, Module>();
  const checkModules = new Map<string, Module>();
  const addModule = (into: Map<string, Module>, path: string, optional = false): void => {
    const text = inputs.has(path) ? undefined : read(path, { optional });
    if (text === undefined) return;
    const syntax = SCRIPT.test(path) ? syntaxOf(path, text) : undefined;
    const links = new Map<string, string>();
    into.set(path, { text, syntax, links });
    // A solution's imports are written as from the starter's folder.
    const importer = path === exercise.solutionPath ? exercise.path : path;
    for (const { specifier } of syntax?.imports ?? []) {
      const target = resolveFrom(importer, specifier);
      if (target === undefined) continue;
      links.set(specifier, target);
      addModule(into, target);
    }
  };
  addModule(modules, exercise.path);
  addModule(modules, exercise.testPath, exercise.mode !== "test");
  addModule(checkModules, exercise.checkPath, true);
  if (checkModules.size > 0) addModule(checkModules, exercise.solutionPath, true);

  const fingerprint = fingerprintOf(exercise, [...inputs].sort(), readFile);
  const resolve = (specifier: string): string | undefined => resolveFrom(exercise.path, specifier);
  return { modules, checkModules, tsconfig, settings, problems, fingerprint, resolve };
}
