// A hidden file may be a fixture that the tests need, or a secret. Only what the course's code names is handed out.
import { posix } from "node:path";
import { type Exercise, INFO_FILE } from "../course/course.ts";
import type { Files } from "./files.ts";

const LITTER = /^\.(git|hg|svn|learn|idea|DS_Store|[_#].*|.*\.(sw[a-p]|tmp))$/;
const MAY_BE_SECRET =
  /^\.(.*\.)?env|^\.(npmrc|yarn.*|netrc|ssh|aws|docker|gnupg|pgpass|git-credentials)$|secret/i;
/** At the top, these belong to the workspace or to the author's tools. */
const NOT_CONTENT = /^\.(git.*|devcontainer|originals\.json|course-source\.json)$/;

export function isHidden(path: string): boolean {
  return /(^|\/)\.(?!vscode(\/|$))/.test(path);
}

export function mayNameFiles(path: string): boolean {
  return /\.[cm]?[jt]sx?$|tsconfig\.json$/.test(path) || path === INFO_FILE;
}

/** The names of files and folders in the strings of a text. */
export function namesIn(content: Buffer): string[] {
  return String(content).match(/(?<=["'`/])[^"'`/\s]+(?=["'`/])/g) ?? [];
}

/** Gives a test of whether a file or folder may be handed out, as far as its own name goes. */
export function hiddenFileRule(visible: Files, exercises: readonly Exercise[]): (path: string) => boolean {
  const namers = [...visible]
    .filter(([path]) => mayNameFiles(path))
    .map(([path, content]) => ({ folder: posix.dirname(path), names: new Set(namesIn(content)) }));
  const chapters = exercises.map(({ path }) => `${posix.dirname(path)}/`);
  const isNamed = (name: string): boolean => namers.some(({ names }) => names.has(name));
  return (path) => {
    const [folder, name] = [posix.dirname(path), posix.basename(path)];
    if (!isHidden(name)) return true;
    if (LITTER.test(name) || (folder === "." && NOT_CONTENT.test(name))) return false;
    if (MAY_BE_SECRET.test(name)) {
      const isBelow = (namer: string): boolean => namer !== "." && path.startsWith(`${namer}/`);
      return namers.some((namer) => isBelow(namer.folder) && namer.names.has(name));
    }
    // Tests may list a folder of fixtures, and name none of its files.
    const holdsData = folder !== "." && !chapters.some((chapter) => chapter.startsWith(`${folder}/`));
    return isNamed(name) || (holdsData && isNamed(posix.basename(folder)));
  };
}
