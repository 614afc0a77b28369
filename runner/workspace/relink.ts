import { posix } from "node:path";
import { decodeText, encodeText } from "../base/text-file.ts";
import type { Moves } from "./moves.ts";

const MAY_REFER = /\.[cm]?[jt]sx?$|(^|\/)tsconfig[^/]*\.json$/;
const IMPORT =
  /(\b(?:from|import|require|mock|doMock|(?:import|require)Actual)\s*\(?\s*["'])(\.\.?\/[^"'\n]*)/;
const PATH_IN_QUOTES = /(?<=["'`}])[\p{L}\p{N}_./-]+(?=["'`$])/u;
const REFERENCE = new RegExp(`${IMPORT.source}|${PATH_IN_QUOTES.source}`, "gu");

/** An import may spell "a.ts" as "a.js" or as "a". The new one keeps the spelling. */
function movedTarget(target: string, moves: Moves): string {
  const respelled = [
    moves.get(target),
    moves.get(target.replace(/js(x?)$/, "ts$1"))?.replace(/ts(x?)$/, "js$1"),
    moves.get(target.replace(/\.js$/, ".tsx"))?.replace(/\.tsx?$/, ".js"),
    ...[".ts", ".tsx", ".d.ts"].map((ending) => moves.get(target + ending)?.replace(/(\.d)?\.tsx?$/, "")),
  ];
  return respelled.find((each) => each !== undefined) ?? target;
}

/**
 * The new name for a text that names a moved file or folder: from the course's root, from `folder`, or as some
 * parts of a path below `folder`, as in join(here, "fixtures", "02_sum.txt").
 */
function movedName(text: string, folder: string, moves: Moves): string {
  const [, lead = "", name = "", end = ""] = /^(\.?\/)?(.*?)(\/?)$/.exec(text) ?? [];
  // A plain word may be the same as a folder's name by chance.
  if (!/[./]|^\d+[_-]/.test(text) || name === "") return text;
  const wanted = name.split("/");
  const depth = folder === "." ? 0 : folder.split("/").length;
  for (const [from, to] of moves) {
    const [parts, newParts] = [from.split("/"), to.split("/")];
    const isBelow = depth === 0 || from.startsWith(`${folder}/`);
    const mayStartAt = (index: number): boolean =>
      index === 0 || (isBelow && (lead === "./" ? index === depth : index >= depth));
    const start = parts.findIndex(
      (_, index) => mayStartAt(index) && wanted.every((part, step) => parts[index + step] === part),
    );
    if (start >= 0 && parts.length === newParts.length)
      return lead + newParts.slice(start, start + wanted.length).join("/") + end;
  }
  return text;
}

/** The file that was at `path`, with its imports and the paths in its strings fixed. Every other byte stays. */
export function relink(content: Buffer, path: string, moves: Moves): Buffer {
  if (!MAY_REFER.test(path) || [...moves].every(([from, to]) => from === to)) return content;
  const [oldFolder, newFolder] = [posix.dirname(path), posix.dirname(moves.get(path) ?? path)];
  // A solution is written as from its starter's folder.
  const home = oldFolder.replace(/^solutions(?=\/|$)/, "exercises");
  const fixImport = (specifier: string): string => {
    const target = movedTarget(posix.join(oldFolder, specifier), moves);
    if (target === posix.join(newFolder, specifier)) return movedName(specifier, home, moves);
    const relative = posix.relative(`/${newFolder}`, `/${target}`);
    return relative.startsWith("../") ? relative : `./${relative}`;
  };
  const fix = (text: string): string =>
    text.replace(REFERENCE, (whole, lead: string | undefined, specifier: string) =>
      lead === undefined ? movedName(whole, home, moves) : lead + fixImport(specifier),
    );
  const file = decodeText(content);
  return file.ok
    ? encodeText(fix(file.exact), file.encoding)
    : Buffer.from(fix(content.toString("latin1")), "latin1");
}
