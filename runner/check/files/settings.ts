import { posix } from "node:path";

/** What only the compiler can say of a tsconfig.json. Paths are from the course's root. */
export type Project = {
  /** The files that it extends. */
  readonly bases: readonly string[];
  /** The .d.ts files that it includes. */
  readonly ambient: readonly string[];
  /** The options that change what the code compiles to. */
  readonly emit: Readonly<Record<string, unknown>>;
};

export const NO_PROJECT: Project = { bases: [], ambient: [], emit: {} };

export type Settings = {
  /** The tsconfig.json that an editor would use, if there is one. */
  readonly tsconfig: string | undefined;
  /** That file, those it extends and package.json, by path. */
  readonly settings: ReadonlyMap<string, string>;
};

export function readSettings(
  exercisePath: string,
  { bases }: Project,
  readIfPresent: (path: string) => string | undefined,
): Settings {
  const settings = new Map<string, string>();
  const add = (path: string): boolean => {
    const text = readIfPresent(path);
    if (text !== undefined) settings.set(path, text);
    return text !== undefined;
  };
  const findTsconfig = (folder: string): string | undefined => {
    const path = posix.join(folder, "tsconfig.json");
    if (add(path)) return path;
    return folder === "." ? undefined : findTsconfig(posix.dirname(folder));
  };
  add("package.json");
  const tsconfig = findTsconfig(posix.dirname(exercisePath));
  bases.forEach(add);
  return { tsconfig, settings };
}
