import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileReader, type ReadFile } from "../check/files/fingerprint.ts";
import { gatherSources } from "../check/files/sources.ts";
import { type Exercise, solutionPathOf } from "../course/course.ts";
import { filesOfExercise } from "../workspace/moves.ts";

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

/** By name, so that renumbering an exercise leaves it where it is. */
export function waiverPathOf(exercise: Exercise): string {
  return `waivers/${exercise.name}.toml`;
}

/** The files that belong to this exercise alone. Not all of them need exist. */
export function ownFiles(exercise: Exercise): string[] {
  return [...filesOfExercise(exercise.paths), waiverPathOf(exercise)];
}

/** The course as it would be with each of the exercise's solutions copied over its starter. */
export function withSolutions({ paths }: Exercise, read: ReadFile): ReadFile {
  return (path) => read(paths.includes(path) ? solutionPathOf(path) : path);
}

/** The same files, with another text for one of them. */
export function withText(read: ReadFile, path: string, text: string): ReadFile {
  const file = { ok: true, text, exact: text, encoding: "utf8" } as const;
  return (each) => (each === path ? file : read(each));
}

export function textIn(read: ReadFile, path: string): string | undefined {
  const file = read(path);
  return file.ok ? file.text : undefined;
}

/** Its own files, and all that its starter, its tests and its solution import. */
export function usedFiles(root: string, exercise: Exercise, read: ReadFile = fileReader(root)): string[] {
  const inputs = [read, withSolutions(exercise, read)].flatMap(
    (each) => gatherSources(root, exercise, each).fingerprint.inputs,
  );
  return [...new Set([...ownFiles(exercise), ...inputs])];
}
