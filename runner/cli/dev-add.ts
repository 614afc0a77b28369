import { posix } from "node:path";
import { Command, Option } from "commander";
import type { Given } from "../authoring/scaffold/questions.ts";
import { LearnError } from "../base/errors.ts";
import { safeLine } from "../draw/safe-text.ts";
import { EXIT, type ExitCode, exitWith } from "./endings.ts";
import { printLines } from "./output.ts";

async function devAdd(name: string | undefined, options: Given): Promise<ExitCode> {
  const { addExercise, whyNotName } = await import("../authoring/scaffold/add-exercise.ts");
  const { askForTheRest } = await import("../authoring/scaffold/questions.ts");
  const { INFO_FILE } = await import("../course/course.ts");
  const { loadCourse } = await import("../course/load.ts");
  const asked = loadCourse();
  // Before any question, so that nobody answers three of them in vain.
  const refusal = name === undefined ? undefined : whyNotName(asked, name);
  if (refusal) throw new LearnError(refusal, "Choose another name.");
  const wanted = await askForTheRest(asked, name, options);
  const { created, renumbered } = addExercise(asked, wanted);
  printLines(
    [
      `Added ${wanted.name} to ${INFO_FILE}, as a working sample for you to rewrite:`,
      ...created.map((path) => `  ${path}`),
      ...(renumbered.length > 0 ? ["Renumbered, each with its tests, fixtures, solution and hints:"] : []),
      ...renumbered.map(({ exercise, path }) => `  ${exercise.path} -> ${posix.basename(path)}`),
      "",
      `While you write it: npx learn dev check --watch ${wanted.name}`,
    ].map(safeLine),
  );
  return EXIT.success;
}

export const devAddCommand: Command = new Command("add")
  .argument("[NAME]")
  .description("add an exercise, and ask for what is not given")
  .option("--chapter <C>", "a chapter's folder, name or number; a new name starts a chapter")
  .addOption(new Option("--mode <MODE>", "how it is checked").choices(["test", "run", "compile", "types"]))
  .option("--after <NAME>", "the exercise that it follows (default: the chapter's last)")
  .option("--title <TEXT>", "a few words shown beside its name")
  .action(exitWith(devAdd));
