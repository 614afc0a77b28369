import { join } from "node:path";
import { parse, TomlError } from "smol-toml";
import * as z from "zod";
import { readTextFile } from "../base/text-file.ts";
import { type Exercise, INFO_FILE, toExercise } from "../course/course.ts";
import { pathAndMode } from "../course/entry.ts";

// A path that is absolute or climbs out of the course is not followed.
const inside = z.string().regex(/^(?![/\\]|[a-z]:|\.\.)/i);
const mode = z.enum(["test", "run", "compile", "types"]).optional().catch("test");

const roughEntry = z.object({
  name: z.string().catch(""),
  path: inside.optional().catch(""),
  dir: inside.optional().catch(undefined),
  files: z.array(inside).catch([]),
  mode,
  test: z.boolean().optional().catch(undefined),
  teaches: z.array(z.string()).catch([]),
});

const roughInfo = z.object({
  defaults: z.object({ mode }).catch({}),
  exercises: z.array(roughEntry.catch({ name: "", path: "", files: [], teaches: [] })).catch([]),
});

/**
 * Every entry of info.toml, the unusable ones too, as far as each can be made out. With these, one typing
 * mistake is one problem: its files are not called stray as well, nor its concepts untaught.
 */
export function listedEntries(root: string): Exercise[] {
  const file = readTextFile(join(root, INFO_FILE), Number.POSITIVE_INFINITY);
  try {
    const { defaults, exercises } = roughInfo.parse(file.ok ? parse(file.text) : {});
    return exercises.map((entry) => {
      const { path = "", mode = "test" } = pathAndMode(entry, defaults);
      return toExercise({ ...entry, path, mode });
    });
  } catch (error) {
    if (error instanceof TomlError) return [];
    throw error;
  }
}
