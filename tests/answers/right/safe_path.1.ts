// right: walks up from the full path until it meets the folder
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
  for (let at = full; at !== path.dirname(at); at = path.dirname(at)) {
    if (path.dirname(at) === path.resolve(folder)) return ok(full);
  }
  return err({ kind: "Outside", full });
}
