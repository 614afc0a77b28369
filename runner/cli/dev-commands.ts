import type { Command } from "commander";
import type { Run } from "./program.ts";

export function addDevCommands(program: Command, run: Run): void {
  const dev = program.command("dev").description("write a course of your own");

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
}
