import { join, posix } from "node:path";
import { type API, JsxEmit } from "typescript/async";
import { createFileSystemLayer } from "typescript/fs";
import { pathInside, withSlashes } from "../../base/paths.ts";
import type { Project } from "../files/settings.ts";

const EMIT_OPTIONS =
  /^(experimentalDecorators|emitDecoratorMetadata|useDefineForClassFields|jsx(Factory|FragmentFactory|ImportSource))$/;

export async function describeProject(api: API, root: string, tsconfig: string): Promise<Project> {
  const absolute = (path: string): string => withSlashes(join(root, path));
  // A project without files, since only an open one names its bases.
  const probe = absolute(posix.join(posix.dirname(tsconfig), "tsconfig.learn-bases.json"));
  const fileSystem = createFileSystemLayer([
    [probe, '{ "extends": "./tsconfig.json", "files": [], "include": [] }'],
  ]);
  const [{ fileNames, options }, snapshot] = await Promise.all([
    api.parseConfigFile(absolute(tsconfig)),
    api.createSnapshot({ openProjects: [probe], fileSystem }),
  ]);
  const configs = (await snapshot.getConfiguredProject(probe)?.program.getConfigFileNames()) ?? [];
  await snapshot.dispose();

  const inCourse = (files: readonly string[]): string[] =>
    files
      .flatMap((file) => pathInside(root, file) ?? [])
      .filter((path) => !/^solutions\/|(^|\/)node_modules\//.test(path));
  // Node cannot run JSX that is preserved for a later tool, so that is compiled too.
  const jsx = options.jsx === undefined ? {} : { jsx: options.jsx === JsxEmit.React ? "react" : "react-jsx" };
  return {
    bases: inCourse(configs.filter((file) => file !== probe)).filter((path) => path !== tsconfig),
    ambient: inCourse(fileNames.filter((file) => /\.d\.[cm]?ts$/.test(file))),
    emit: {
      ...Object.fromEntries(Object.entries(options).filter(([name]) => EMIT_OPTIONS.test(name))),
      ...jsx,
    },
  };
}
