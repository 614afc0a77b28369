// A server lets people download files from one folder. Someone asked for
// "../secret.txt", and got it.
//
// Fix `locate`. It gives the full path of `name`, as `path.resolve(folder,
// name)` writes it, or the first of these errors that applies:
//   - `BadName` if the name is empty, or has a ":" or a "\0" in it.
//   - `Outside` if the name is an absolute path, wherever it leads.
//   - `Outside` if the full path is not inside the folder. The folder itself
//     is not inside. Only the place where the name leads counts, and not the
//     way there: "a/../b.txt" is fine.
//
// Do not refuse a good name: "2024/a.txt" and "..notes.txt" are both inside.
// `folder` is an absolute path, and may end in a separator.
//
// `path` is Node's "node:path", for Windows or for POSIX (Linux and macOS).
// The tests try both. Use only this `path`, and do not look at the disk.
//
// `as` and `!` are not allowed.

// I AM NOT DONE

import type { PlatformPath } from "node:path";
import { err, ok, type Result } from "#lib/result";

export type NameError = { readonly kind: "BadName" | "Outside" };

export function locate(
  path: PlatformPath,
  folder: string,
  name: string,
): Result<string, NameError> {
  // TODO: Check the name, and then check where it leads.
  return ok(path.resolve(folder, name));
}
