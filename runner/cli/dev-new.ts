import { resolve } from "node:path";
import { Command } from "commander";
import { safeLine } from "../draw/safe-text.ts";
import { EXIT, type ExitCode, exitWith } from "./endings.ts";
import { printLines } from "./output.ts";

async function devNew(dir: string, { install }: { install: boolean }): Promise<ExitCode> {
  const { writeNewCourse } = await import("../authoring/scaffold/new-course.ts");
  const { installDependencies } = await import("../workspace/package/install.ts");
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

export const devNewCommand: Command = new Command("new")
  .argument("<DIR>")
  .description("make a course with one sample exercise")
  .option("--no-install", "do not run npm install")
  .action(exitWith(devNew));
