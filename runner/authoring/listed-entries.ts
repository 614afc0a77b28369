import { join } from "node:path";
import { parse, TomlError } from "smol-toml";
import * as z from "zod";
import { readTextFile } from "../base/text-file.ts";
import { type Exercise, INFO_FILE, toExercise } from "../course/course.ts";

const roughEntry = z
  .object({
    name: z.string().catch(""),
    // One that is absolute or climbs out of the course is not followed.
    path: z
      .string()
      .regex(/^(?![/\\]|[a-z]:|\.\.)/i)
      .catch(""),
    mode: z.enum(["test", "run", "compile", "types"]).catch("test"),
    teaches: z.array(z.string()).catch([]),
  })
  .catch({ name: "", path: "", mode: "test", teaches: [] });

/**
 * Every entry of info.toml, the unusable ones too, as far as each can be made out. With these, one typing
 * slip is one problem: its files are not called stray as well, nor its concepts untaught.
 */
export function listedEntries(root: string): Exercise[] {
  const file = readTextFile(join(root, INFO_FILE), Number.POSITIVE_INFINITY);
  try {
    const entries = file.ok ? parse(file.text).exercises : [];
    return z.array(roughEntry).catch([]).parse(entries).map(toExercise);
  } catch (error) {
    if (error instanceof TomlError) return [];
    throw error;
  }
}
