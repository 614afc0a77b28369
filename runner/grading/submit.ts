import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { fileReader } from "../check/files/fingerprint.ts";
import { gatherSources } from "../check/files/sources.ts";
import type { Course, Exercise } from "../course/course.ts";
import { readOriginals } from "../workspace/starters/originals.ts";
import { unlessDamaged } from "../workspace/stored.ts";

/** A zip of these exercises' files, and of the learner's own files that they import. */
export function packAnswers({ root }: Course, exercises: readonly Exercise[]): Buffer {
  const read = fileReader(root);
  const ofTheCourse = unlessDamaged(() => readOriginals(root))?.files ?? {};
  const paths = new Set(exercises.flatMap(({ paths }) => paths));
  for (const exercise of exercises) {
    const { modules } = gatherSources(root, exercise, read);
    const reached = new Set(exercise.paths);
    for (const path of reached)
      for (const target of modules.get(path)?.links.values() ?? []) reached.add(target);
    for (const path of reached) if (!(path in ofTheCourse) && !path.startsWith("solutions/")) paths.add(path);
  }
  const files = [...paths].filter((path) => existsSync(join(root, path)));
  return Buffer.from(
    zipSync(Object.fromEntries(files.map((path) => [path, readFileSync(join(root, path))]))),
  );
}
