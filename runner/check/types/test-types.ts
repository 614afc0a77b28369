// Types for tests that do not import from "vitest". check/run/child/test-globals.ts has the values.
import type { Sources } from "../files/sources.ts";

const JEST_NAMES = `
  const jest: typeof import("vitest").vi;
  const xit: typeof import("vitest").it;
  const xtest: typeof import("vitest").test;
  const xdescribe: typeof import("vitest").describe;`;

const JEST_MODULE = `declare module "@jest/globals" {
  export * from "vitest";${JEST_NAMES.replaceAll("const", "export const")}
}`;

const GLOBALS = `/// <reference types="vitest/globals" />${JEST_NAMES.replaceAll("const", "declare const")}
declare namespace jest {
  type Mock = import("vitest").Mock;
  type Mocked<T> = import("vitest").Mocked<T>;
  type MockedFunction<T extends (...args: never[]) => unknown> = import("vitest").MockedFunction<T>;
  type SpyInstance = import("vitest").MockInstance;
}`;

const USES_GLOBAL = /(?<![\w.$])(x?describe|x?it|x?test|expect|vi|jest|(?:before|after)(?:Each|All))[(.]/g;

/** The text of a .d.ts file with what these tests lack. Empty for most, which then pay nothing. */
export function testTypes({ modules, testPath = "" }: Sources): string {
  const { text = "", syntax } = modules.get(testPath) ?? {};
  const imports = syntax?.imports.map(({ start, end }) => text.slice(start, end)).join() ?? "";
  const isImported = (name: string): boolean => new RegExp(`\\b${name}\\b`).test(imports);
  return [
    text.includes("import.meta.vitest") ? '/// <reference types="vitest/importMeta" />' : "",
    [...text.matchAll(USES_GLOBAL)].some(([, name = ""]) => !isImported(name)) ? GLOBALS : "",
    [...modules.values()].some((module) => module.text.includes("@jest/globals")) ? JEST_MODULE : "",
  ]
    .filter(Boolean)
    .join("\n");
}
