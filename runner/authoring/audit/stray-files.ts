import { posix } from "node:path";
import type { ReadFile } from "../../check/files/fingerprint.ts";
import type { Exercise } from "../../course/course.ts";
import { contentFiles, usedFiles } from "../course-files.ts";
import type { Finding } from "../finding.ts";

const SHARED = /^exercises\/lib\/|(^|\/)README\.md$/;
const CODE = /\.[cm]?[jt]sx?$/;

/** Files that no exercise in `listed` uses. */
export function strayFiles(root: string, listed: readonly Exercise[], read: ReadFile): Finding[] {
  const files = contentFiles(root);
  const used = new Set([
    ...listed.flatMap((exercise) => usedFiles(root, exercise, read)),
    ...files.filter((file) => SHARED.test(file)),
  ]);
  // A picture in a lesson, or data that a test reads, is not imported: it is only named.
  const isNamed = (file: string): boolean =>
    [...used].some((user) => {
      const content = read(user);
      return content.ok && content.text.includes(posix.basename(file));
    });

  return files
    .filter((file) => !used.has(file) && (CODE.test(file) || !isNamed(file)))
    .map((file) => ({
      exercise: undefined,
      file,
      message: "This file is stray: no exercise uses it. List its exercise in info.toml, or delete it.",
    }));
}
