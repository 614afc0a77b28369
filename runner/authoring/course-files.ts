import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileReader, type ReadFile } from "../check/files/fingerprint.ts";
import { gatherSources } from "../check/files/sources.ts";
import type { Exercise } from "../course/course.ts";
import { waiverPathOf } from "./mutation/waivers.ts";

const FOLDERS = ["exercises", "solutions", "hints", "waivers"];
// What editors, file managers and npm leave behind.
const LITTER = /^[.#]|~$|\.(swp|tmp)$|^(node_modules|Thumbs\.db|desktop\.ini)$/i;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // Whatever an exercise needs from a folder that cannot be listed is reported when it is read.
    return [];
  }
}

/** Every file in the folders that hold a course's content, by its path from the root. */
export function contentFiles(root: string, folders: readonly string[] = FOLDERS): string[] {
  return folders.flatMap((folder) =>
    entriesOf(join(root, folder))
      .filter(({ name }) => !LITTER.test(name))
      .flatMap((entry) => {
        const path = `${folder}/${entry.name}`;
        return entry.isDirectory() ? contentFiles(root, [path]) : [path];
      }),
  );
}

/** The files that belong to this exercise alone. Not all of them need exist. */
export function ownFiles(exercise: Exercise): string[] {
  const { path, testPath, checkPath, solutionPath, hintPath } = exercise;
  return [path, testPath, checkPath, solutionPath, hintPath, waiverPathOf(exercise)];
}

/** Its own files, and all that its starter, its tests and its solution import. */
export function usedFiles(root: string, exercise: Exercise, read: ReadFile = fileReader(root)): string[] {
  const solved: ReadFile = (path) => read(path === exercise.path ? exercise.solutionPath : path);
  const inputs = [read, solved].flatMap((each) => gatherSources(root, exercise, each).fingerprint.inputs);
  return [...new Set([...ownFiles(exercise), ...inputs])];
}
