import * as z from "zod";
import { LearnError, reasonOf } from "../../base/errors.ts";
import { decodeText } from "../../base/text-file.ts";
import { readIfPresent } from "../files.ts";

const texts = z.record(z.string(), z.string()).optional();

const manifestSchema = z.looseObject({
  name: z.string().optional(),
  version: z.string().optional(),
  type: z.string().optional(),
  imports: z.record(z.string(), z.unknown()).optional(),
  scripts: texts,
  dependencies: texts,
  devDependencies: texts,
});

/** A package.json. */
export type Manifest = z.infer<typeof manifestSchema>;

/** Empty where there is none. Its keys keep their order, so that writing it back changes little. */
export function readManifest(root: string): Manifest {
  const file = decodeText(readIfPresent(root, "package.json") ?? Buffer.from("{}"));
  try {
    if (!file.ok) throw new Error(`it ${file.reason}`);
    const json = JSON.parse(file.text);
    return { ...json, ...manifestSchema.parse(json) };
  } catch (error) {
    const reason = error instanceof z.ZodError ? z.prettifyError(error) : reasonOf(error);
    throw new LearnError(`The package.json in ${root} is not valid: ${reason}`, "Fix it and save it.");
  }
}

export function allDependencies({ dependencies, devDependencies }: Manifest): Record<string, string> {
  return { ...devDependencies, ...dependencies };
}
