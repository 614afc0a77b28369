import { COMPUTED_IMPORT, IMPORT_META } from "../../files/mentions.ts";
import { KIT_SPECIFIER } from "../../files/resolver.ts";
import type { Module, Sources } from "../../files/sources.ts";
import { SHARED_GLOBALS, SHARED_MODULES } from "./shared.ts";

const UNSHARED_NAMES = new Set([
  ...Object.getOwnPropertyNames(globalThis).filter((name) => !SHARED_GLOBALS.includes(name)),
  ...[IMPORT_META, COMPUTED_IMPORT, "require", "module", "vitest", "chai", "TestRunner"],
  // Each of these keeps something out of sight: a setting, a count or a timer.
  ...["extend", "addEqualityTesters", "addSnapshotSerializer", "setState", "invocationCallOrder"],
  ...["configureGlobal", "deprecate", "promisify", "setTraceSigInt"],
]);

/** Their other members remember things too, as `console.group` and `vi.mock` do. */
const SHARED_MEMBERS = new Map([
  ["console", /^(log|error|warn|info|debug|dir|table|assert)$/],
  ["vi", /^(fn|spyOn|mocked)$/],
  ["jest", /^(fn|spyOn|mocked)$/],
]);

function isShared(mention: string): boolean {
  const [name = "", member = ""] = mention.split(".");
  if (UNSHARED_NAMES.has(mention) || UNSHARED_NAMES.has(name)) return false;
  return SHARED_MEMBERS.get(name)?.test(member) ?? true;
}

function keepsToShared({ syntax, links }: Module): boolean {
  const mayImport = (specifier: string): boolean =>
    links.has(specifier) || specifier === KIT_SPECIFIER || SHARED_MODULES.includes(specifier);
  if (!syntax) return true;
  if (syntax.error) return false;
  return (
    syntax.imports.every(({ specifier }) => mayImport(specifier)) && [...syntax.mentions].every(isShared)
  );
}

/**
 * Whether all that this code can change is on the inventory. It goes by names alone, so it errs towards no,
 * which only costs a new process. It stops accidents, and not code that is written to get past it.
 */
export function isSelfContained({ modules, checkModules }: Sources): boolean {
  return [...modules.values(), ...checkModules.values()].every(keepsToShared);
}
