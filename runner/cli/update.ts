import { existsSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { remove } from "../base/disk.ts";
import { errorCode, LearnError, reasonOf } from "../base/errors.ts";
import { safeLine } from "../draw/safe-text.ts";
import { EXIT, type ExitCode, exitWith } from "./endings.ts";
import { printLines } from "./output.ts";

type Options = { from?: string; install: boolean };

const say = (line: string): void => printLines([safeLine(line)]);

async function update({ from, install }: Options): Promise<ExitCode> {
  const { findCourseRoot } = await import("../course/load.ts");
  const { installDependencies, packageManagerOf } = await import("../workspace/package/install.ts");
  const { INSTALL_NEEDED } = await import("../workspace/update/plan-package.ts");
  const { updateWorkspace } = await import("../workspace/update/update.ts");
  const root = findCourseRoot();
  try {
    const elsewhere = from === undefined ? " If there is a newer one elsewhere, name it with --from." : "";
    const hadNews = updateWorkspace(root, from, say);
    say(hadNews ? "The course is updated." : `The course is already up to date.${elsewhere}`);
  } catch (error) {
    if (!errorCode(error)) throw error;
    throw new LearnError(
      `The update stopped at ${Object(error).dest ?? Object(error).path ?? root}: ${reasonOf(error)}.`,
      'Nothing is lost. Fix that, and run "npx learn update" again.',
    );
  }
  if (!existsSync(join(root, INSTALL_NEEDED))) return EXIT.success;
  const manager = packageManagerOf(root);
  if (install && manager === "npm" && existsSync(join(root, "node_modules"))) {
    await installDependencies(root);
    remove(join(root, INSTALL_NEEDED));
    say("The packages are installed.");
  } else say(`The packages have changed: run "${manager} install".`);
  return EXIT.success;
}

export const updateCommand: Command = new Command("update")
  .description("bring in a newer course, and keep your answers")
  .option("--from <PATH_OR_GIT_URL>", "where the newer course is (remembered for next time)")
  .option("--no-install", "do not run npm install")
  .action(exitWith(update));
