// A changed test can make a finished exercise fail, so an update names each one.
import { posix } from "node:path";
import { wrap } from "../../draw/layout.ts";
import { contentHash } from "../files.ts";
import { exerciseAt } from "../moves.ts";
import { testStatements } from "../own-tests.ts";
import { relink } from "../relink.ts";
import type { Original } from "../starters/originals.ts";
import type { Pairing } from "./pairing.ts";

const MOST_WITH_OWN_LINE = 8;
const WIDTH = 80;

function ownTests({ path, starter }: Original): string {
  return testStatements(path, starter)
    .map(({ start, end }) => starter.slice(start, end))
    .join("\n");
}

/** The new paths of the files whose tests or checks are new or different. A fixed import is no difference. */
function changedFiles(from: Original, to: Original, { moves, hashes }: Pairing): string[] {
  const [before, after] = [exerciseAt(from.path), exerciseAt(to.path)];
  const differs = (path: string, then: string | undefined, now: string | undefined): boolean => {
    if (now === undefined) return false;
    // An older seal has only the hash of a check file.
    const oldHash =
      then === undefined ? hashes.get(path) : contentHash(relink(Buffer.from(then), path, moves));
    return oldHash !== contentHash(now);
  };
  return [
    ...(to.test === undefined && differs(from.path, ownTests(from), ownTests(to)) ? [to.path] : []),
    ...(differs(before.testPath, from.test, to.test) ? [after.testPath] : []),
    ...(differs(before.checkPath, from.check, to.check) ? [after.checkPath] : []),
  ];
}

/** A line for each file. Many files share lines, folder by folder. */
export function describeChangedTests(pairing: Pairing): string[] {
  const paths = [...pairing.pairs].flatMap(([from, to]) => changedFiles(from, to, pairing));
  if (paths.length <= MOST_WITH_OWN_LINE) return paths.map((path) => `Test changed: ${path}`);
  const folders = [...new Set(paths.map((path) => posix.dirname(path)))];
  const lines = folders.flatMap((folder) => {
    const names = paths.filter((path) => posix.dirname(path) === folder).map((path) => posix.basename(path));
    return [`  ${folder}`, ...wrap(names.join(", "), WIDTH, "    ")];
  });
  return [`Tests changed in ${paths.length} files:`, ...lines];
}
