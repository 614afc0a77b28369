import { pathToFileURL } from "node:url";
import type { Vite } from "vitest/node";

/**
 * Vitest reads a # in a package's path as the start of a URL's fragment, so in a folder such as "C# course" no
 * package is found. A data: module goes to Node untouched, and can name the package by its proper URL.
 */
export const packagesInOddFolders: Vite.Plugin = {
  name: "learn:packages",
  enforce: "pre",
  async resolveId(specifier, importer) {
    if (!importer?.includes("#") || !/^(?!vitest(\/|$)|\w+:)[@\w]/.test(specifier)) return undefined;
    const { id = "" } = (await this.resolve(specifier, importer)) ?? {};
    if (!/#.*\/node_modules\//.test(id)) return undefined;
    const url = JSON.stringify(pathToFileURL(id).href);
    const code = `import * as all from ${url}; export * from ${url}; export default all.default;`;
    return { id: `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`, external: true };
  },
};
