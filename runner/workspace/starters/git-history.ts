import { posix } from "node:path";
import { type Course, INFO_FILE } from "../../course/course.ts";
import { hiddenFileRule, isHidden } from "../hidden-files.ts";
import { askGit, runTool } from "../tools.ts";
import { type Originals, originalsOf } from "./originals.ts";

export type AuthorsCommit = { readonly id: string; readonly isFirst: boolean; readonly originals: Originals };

/** The files at a commit, in one run of git. Each answer is "ID blob SIZE", a line break and the content. */
function filesAt(root: string, commit: string, paths: readonly string[]): Map<string, Buffer> {
  const input = paths.map((path) => `${commit}:./${path}\n`).join("");
  const result = runTool("git", ["cat-file", "--batch"], { cwd: root, input });
  const files = new Map<string, Buffer>();
  if (!result.ok) return files;
  let at = 0;
  for (const path of paths) {
    const start = result.output.indexOf("\n", at) + 1;
    const size = /^\w+ blob (\d+)\n$/.exec(result.output.toString("utf8", at, start))?.[1];
    if (size) files.set(path, result.output.subarray(start, start + Number(size)));
    at = size ? start + Number(size) + 1 : start;
  }
  return files;
}

/** What comes after this commit is the learner's own. */
export function lastSharedCommit(root: string): string {
  return askGit(root, "merge-base", "HEAD", "@{upstream}") ?? "HEAD";
}

/** The last commit that touched what only an author changes. A learner's own commits come after it. */
export function authorsCommit({ root, exercises }: Course): AuthorsCommit | undefined {
  const log = askGit(
    root,
    "log",
    "-1",
    "--format=%h %p",
    lastSharedCommit(root),
    "--",
    INFO_FILE,
    "solutions",
    "hints",
  );
  const [id, parent] = log?.split(" ") ?? [];
  if (!id) return undefined;
  const paths = askGit(root, "ls-tree", "-r", "-z", "--name-only", id)?.split("\0") ?? [];
  const tops = new Set([
    INFO_FILE,
    "tsconfig.json",
    "README.md",
    "solutions",
    "hints",
    ...exercises.flatMap(({ paths }) => paths.map((path) => path.split("/")[0])),
  ]);
  const wanted = paths.filter((path) => tops.has(path.replace(/\/.*/, "")) && !path.includes("\n"));
  const files = [...filesAt(root, id, wanted)];
  const mayHandOut = hiddenFileRule(new Map(files.filter(([path]) => !isHidden(path))), exercises);
  const isHandedOut = (path: string): boolean =>
    path === "." || (mayHandOut(path) && isHandedOut(posix.dirname(path)));
  return {
    id,
    isFirst: !parent,
    originals: originalsOf(exercises, new Map(files.filter(([path]) => isHandedOut(path)))),
  };
}
