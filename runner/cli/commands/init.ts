import { resolve } from "node:path";
import { plural, safeLine } from "../../draw/safe-text.ts";
import { createWorkspace } from "../../workspace/init/init.ts";
import { installDependencies } from "../../workspace/package/new-package.ts";
import { EXIT, type ExitCode } from "../endings.ts";
import { printLines } from "../output.ts";

type Options = { from?: string; install: boolean };

export async function initCommand(dir: string, { from, install }: Options): Promise<ExitCode> {
  const folder = resolve(dir);
  printLines([`Making a workspace in ${safeLine(folder)}`]);
  const { course } = createWorkspace(folder, from);
  printLines([`Copied ${plural(course.exercises.length, "exercise")}.`]);
  if (install) await installDependencies(folder);
  const steps = [
    ...(folder === process.cwd() ? [] : [`cd ${safeLine(/^[\w./-]+$/.test(dir) ? dir : `"${dir}"`)}`]),
    ...(install ? [] : ["npm install"]),
    "npx learn watch",
  ];
  printLines(["", "Open the folder in your editor, and start with:", ...steps.map((step) => `  ${step}`)]);
  return EXIT.success;
}
