import { resolve } from "node:path";
import { writeNewCourse } from "../../authoring/scaffold/new-course.ts";
import { safeLine } from "../../draw/safe-text.ts";
import { installDependencies } from "../../workspace/package/new-package.ts";
import { EXIT, type ExitCode } from "../endings.ts";
import { printLines } from "../output.ts";

export async function devNewCommand(dir: string, { install }: { install: boolean }): Promise<ExitCode> {
  const root = resolve(dir);
  writeNewCourse(root);
  printLines([`Made a course with one sample exercise in ${safeLine(root)}`]);
  if (install) await installDependencies(root);
  printLines([
    "",
    install ? "In that folder:" : 'In that folder, run "npm install" first. Then:',
    "  npx learn dev add      adds an exercise",
    "  npx learn dev check    proves the course sound",
    "  npx learn watch        shows it as a learner sees it",
  ]);
  return EXIT.success;
}
