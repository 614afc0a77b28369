import { zipSync } from "fflate";
import { expect } from "vitest";
import { learnJson } from "./command.ts";
import { filesIn, pathOf, tempFolder } from "./fixture.ts";

/** A learner's folder that holds these answers, by exercise name, and nothing else. */
export function submission(name: string, answers: Record<string, string | Buffer> = {}) {
  const files = filesIn(`${tempFolder()}/${name}`);
  files.write("notes.txt", "");
  for (const [exercise, text] of Object.entries(answers)) files.write(pathOf(exercise), text);
  return files;
}

/** The `submissions` that the real `learn grade --json` prints. */
export async function grade(course: { root: string }, folders: { root: string }[], args: string[] = []) {
  const { json, code } = await learnJson(course.root, ["grade", ...folders.map(({ root }) => root), ...args]);
  expect(code).toBe(0);
  return json.submissions;
}

type Contents = Record<string, string | Buffer>;

export const zipOf = (files: Contents) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]))),
  );

/** A temporary folder that holds these files. */
export function folderOf(files: Contents) {
  const folder = filesIn(tempFolder());
  for (const [path, content] of Object.entries(files)) folder.write(path, content);
  return folder;
}
