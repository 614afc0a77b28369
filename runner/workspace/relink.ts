import { posix } from "node:path";
import { decodeText, encodeText } from "../base/text-file.ts";
import { type Exercise, toExercise } from "../course/course.ts";

/** New paths, by old path. */
export type Moves = ReadonlyMap<string, string>;

const RELATIVE_IMPORT = /(\b(?:from|import|require|mock|importActual)\s*\(?\s*["'])(\.\.?\/[^"'\n]*)/g;

/** The files that belong to the exercise at `path`, whether they exist or not. */
export function filesOfExercise(
  path: string,
): [source: string, test: string, check: string, solution: string, hints: string] {
  const { testPath, checkPath, solutionPath, hintPath }: Exercise = toExercise({
    name: "",
    path,
    mode: "test",
  });
  return [path, testPath, checkPath, solutionPath, hintPath];
}

export function movesOfExercise(from: string, to: string): Map<string, string> {
  const targets = filesOfExercise(to);
  return new Map(filesOfExercise(from).map((path, index) => [path, targets[index] ?? path]));
}

/** An import may spell "a.ts" as "a.js" or as "a". The new one keeps the spelling. */
function movedTarget(target: string, moves: Moves): string {
  return (
    moves.get(target) ??
    moves.get(target.replace(/js$/, "ts"))?.replace(/ts$/, "js") ??
    moves.get(`${target}.ts`)?.replace(/\.ts$/, "") ??
    target
  );
}

/** The file that was at `path`, with its relative imports fixed for the moves. Every other byte stays. */
export function relink(content: Buffer, path: string, moves: Moves): Buffer {
  if (!/\.[cm]?[jt]sx?$/.test(path)) return content;
  const [oldFolder, newFolder] = [posix.dirname(path), posix.dirname(moves.get(path) ?? path)];
  const fix = (text: string): string =>
    text.replace(RELATIVE_IMPORT, (whole, lead: string, specifier: string) => {
      const target = movedTarget(posix.join(oldFolder, specifier), moves);
      if (target === posix.join(newFolder, specifier)) return whole;
      const relative = posix.relative(`/${newFolder}`, `/${target}`);
      return lead + (relative.startsWith("../") ? relative : `./${relative}`);
    });
  const file = decodeText(content);
  return file.ok
    ? encodeText(fix(file.exact), file.encoding)
    : Buffer.from(fix(content.toString("latin1")), "latin1");
}
