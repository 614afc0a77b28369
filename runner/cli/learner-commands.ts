import { type Command, Option } from "commander";
import type { Run } from "./program.ts";

/** Each command is loaded on use, so that `--help` and `list` do not pay for the engine. */
export function addLearnerCommands(program: Command, run: Run): void {
  program
    .command("watch")
    .description("check the current exercise at every save (the default)")
    .option("--poll", "look for saves on a timer only, without file events")
    .addOption(new Option("--manual-run", "check only when r is pressed").conflicts("poll"))
    .option("--edit-cmd <CMD>", "open each new exercise with this command")
    .option("--no-editor", "open nothing, not even in VS Code's terminal")
    .option("--join <URL>", 'report to a live class, until "learn class leave"')
    .option("--name <NAME>", "your name in that class")
    .option("--json", "print a line of JSON for each check")
    .action(run(async (options) => (await import("./commands/watch.ts")).watchCommand(options)));

  program
    .command("run [NAME]")
    .description("check one exercise")
    .option("--json", "print the verdict as JSON")
    .action(run(async (name, options) => (await import("./commands/run.ts")).runCommand(name, options)));

  program
    .command("verify")
    .description("check in order, up to the first that is not done")
    .option("--all", "go on to the end")
    .option("--no-cache", "check again what has passed and not changed")
    .option("--json", "print the verdicts as JSON")
    .action(run(async (options) => (await import("./commands/verify.ts")).verifyCommand(options)));

  program
    .command("list")
    .description("show the exercises and your progress")
    .addOption(new Option("--solved", "only those that are done").conflicts("unsolved"))
    .option("--unsolved", "only those that are not done")
    .option("--filter <WORDS>", "only those with one of these comma-separated words in name or path")
    .addOption(new Option("--names", "print names only").conflicts("paths"))
    .option("--paths", "print paths only")
    .option("--json", "print the list as JSON")
    .action(run(async (options) => (await import("./commands/list.ts")).listCommand(options)));

  program
    .command("hint [NAME]")
    .description("show the next hint")
    .option("--all", "show every hint")
    .option("--json", "print the hints as JSON")
    .action(run(async (name, options) => (await import("./commands/hint.ts")).hintCommand(name, options)));

  program
    .command("solution [NAME]")
    .description("compare your file with the solution")
    .option("-y, --yes", "do not ask first, even if it is unsolved")
    .action(
      run(async (name, options) => (await import("./commands/solution.ts")).solutionCommand(name, options)),
    );
}
