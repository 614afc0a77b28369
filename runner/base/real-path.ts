import { realpathSync } from "node:fs";

/**
 * The one spelling of a path: links followed, and letter case as on the disk. A mapped network drive keeps
 * its letter, because the compiler refuses the \\server\share that it stands for.
 */
export function realPath(path: string): string {
  const real = realpathSync.native(path);
  if (!real.startsWith("\\\\") || path.startsWith("\\\\")) return real;
  return realpathSync(path).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}
