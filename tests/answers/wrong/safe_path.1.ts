// wrong: "..\\a" on POSIX gives Outside; the header says not to refuse a good name
import type { PlatformPath } from "node:path";
import { err, ok, type Result } from "#lib/result";

export type NameError = { readonly kind: "BadName" | "Outside" };

export function locate(
  path: PlatformPath,
  folder: string,
  name: string,
): Result<string, NameError> {
  if (name === "" || name.includes(":") || name.includes("\0")) {
    return err({ kind: "BadName" });
  }
  if (path.isAbsolute(name)) return err({ kind: "Outside" });

  const full = path.resolve(folder, name);
  const [firstStep] = path.relative(folder, full).split(/[\\/]/);
  if (firstStep === "" || firstStep === "..") return err({ kind: "Outside" });
  return ok(full);
}
