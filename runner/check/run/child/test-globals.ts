import * as vitest from "vitest";
import { TEST_GLOBALS } from "./protocol.ts";

// A pass needs every test, so the ones that Jest would skip until a learner renames them run too.
const JEST_NAMES = { jest: vitest.vi, xit: vitest.it, xtest: vitest.test, xdescribe: vitest.describe };

export function offerTestGlobals(): void {
  const all: Record<string, unknown> = { ...vitest, ...JEST_NAMES };
  for (const name of TEST_GLOBALS) Reflect.set(globalThis, name, all[name]);
}
