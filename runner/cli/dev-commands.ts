import { type Command, Option } from "commander";
import type { Run } from "./program.ts";

export function addDevCommands(program: Command, run: Run): void {
  const dev = program.command("dev").description("write a course of your own");

  dev
    .command("new <DIR>")
    .description("make a course with one sample exercise")
    .option("--no-install", "do not run npm install")
    .action(run(async (dir, options) => (await import("./commands/dev-new.ts")).devNewCommand(dir, options)));

  dev
    .command("add [NAME]")
    .description("add an exercise, and ask for what is not given")
    .option("--chapter <C>", "a chapter's folder, name or number; a new name starts a chapter")
    .addOption(new Option("--mode <MODE>", "how it is checked").choices(["test", "run", "compile", "types"]))
    .option("--after <NAME>", "the exercise that it follows (default: the chapter's last)")
    .option("--title <TEXT>", "a few words shown beside its name")
    .action(
      run(async (name, options) => (await import("./commands/dev-add.ts")).devAddCommand(name, options)),
    );

  dev
    .command("check [NAME...]")
    .description("prove the course sound, or only these exercises")
    .option("--mutate", "also look for wrong answers that the tests would accept")
    .option("--watch", "check the exercise being written at each save")
    .option("--json", "print the problems as JSON")
    .action(
      run(async (names, options) =>
        (await import("./commands/dev-check.ts")).devCheckCommand(names, options),
      ),
    );

  dev
    .command("seal")
    .description("record the exercises as they are now as the true starters")
    .option("--check", "write nothing, and exit with 1 if the record is out of date")
    .action(run(async (options) => (await import("./commands/dev-seal.ts")).sealCommand(options)));

  dev
    .command("schema")
    .description("write info.schema.json, with which editors complete info.toml")
    .action(run(async () => (await import("./commands/dev-schema.ts")).devSchemaCommand()));
}
