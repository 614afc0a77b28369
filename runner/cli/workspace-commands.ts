import { type Command, Option } from "commander";
import type { Run } from "./program.ts";

export function addWorkspaceCommands(program: Command, run: Run): void {
  program
    .command("reset [NAME]")
    .description("go back to an exercise's starter, with a backup")
    .option("--all", "reset every exercise")
    .option("--tests", "restore only the test file, and keep your answer")
    .addOption(new Option("--undo", "bring back your work from the last reset").conflicts("tests"))
    .option("-y, --yes", "do not ask first")
    .action(run(async (name, options) => (await import("./commands/reset.ts")).resetCommand(name, options)));

  program
    .command("init <DIR>")
    .description("make a workspace of your own")
    .option("--from <PATH_OR_GIT_URL>", "take the course from this folder, .tgz file or git repository")
    .option("--no-install", "do not run npm install")
    .action(run(async (dir, options) => (await import("./commands/init.ts")).initCommand(dir, options)));

  program
    .command("update")
    .description("bring in a newer course, and keep your answers")
    .option("--from <PATH_OR_GIT_URL>", "where the newer course is (remembered for next time)")
    .option("--no-install", "do not run npm install")
    .action(run(async (options) => (await import("./commands/update.ts")).updateCommand(options)));

  program
    .command("doctor")
    .description("check the set-up, and say how to mend it")
    .option("--json", "print the findings as JSON")
    .action(run(async (options) => (await import("./commands/doctor.ts")).doctorCommand(options)));
}
