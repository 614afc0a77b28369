import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { errorCode, LearnError, reasonOf } from "../../base/errors.ts";
import { findCourseRoot } from "../../course/load.ts";
import { safeLine } from "../../draw/safe-text.ts";
import { installDependencies } from "../../workspace/package/new-package.ts";
import { INSTALL_NEEDED } from "../../workspace/update/plan-package.ts";
import { updateWorkspace } from "../../workspace/update/update.ts";
import { EXIT, type ExitCode } from "../endings.ts";
import { printLines } from "../output.ts";

type Options = { from?: string; install: boolean };

const say = (line: string): void => printLines([safeLine(line)]);

export async function updateCommand({ from, install }: Options): Promise<ExitCode> {
  const root = findCourseRoot();
  try {
    const elsewhere = from === undefined ? " If there is a newer one elsewhere, name it with --from." : "";
    const hadNews = updateWorkspace(root, from, say);
    say(hadNews ? "The course is updated." : `The course is already up to date.${elsewhere}`);
  } catch (error) {
    if (!errorCode(error)) throw error;
    throw new LearnError(
      `The update stopped at ${Object(error).dest ?? Object(error).path ?? root}: ${reasonOf(error)}.`,
      'Nothing is lost. Mend that, and run "npx learn update" again.',
    );
  }
  if (!existsSync(join(root, INSTALL_NEEDED))) return EXIT.success;
  if (install && existsSync(join(root, "node_modules"))) {
    await installDependencies(root);
    rmSync(join(root, INSTALL_NEEDED), { force: true });
    say("The packages are installed.");
  } else say('The packages have changed: run "npm install".');
  return EXIT.success;
}
