import { realpathSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { realPath } from "./real-path.ts";

// No machine that runs these tests has a mapped drive, so this answers as Windows is documented to.
vi.mock("node:fs", () => ({ realpathSync: Object.assign((path) => path, { native: vi.fn() }) }));

test.each([
  ["c:\\users\\zoë", "C:\\Users\\Zoë", "C:\\Users\\Zoë"],
  ["z:\\course", "\\\\server\\share\\course", "Z:\\course"],
  ["\\\\server\\share\\course", "\\\\server\\share\\Course", "\\\\server\\share\\Course"],
])("%s, which the system calls %s, is %s", (given, native, expected) => {
  vi.mocked(realpathSync.native).mockReturnValue(native);
  expect(realPath(given)).toBe(expected);
});
