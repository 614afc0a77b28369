import { Command, CommanderError } from "commander";
import { packageVersion } from "../base/package.ts";
import { addClassCommands } from "./class-commands.ts";
import { addDevCommands } from "./dev-commands.ts";
import { describeFailure, EXIT, type ExitCode } from "./endings.ts";
import { addGradeCommand } from "./grade-command.ts";
import { addLearnerCommands } from "./learner-commands.ts";
import { warn } from "./output.ts";
import { addWorkspaceCommands } from "./workspace-commands.ts";

/** Makes a commander action out of a function that loads a command and gives its exit code. */
export type Run = <Args extends unknown[]>(
  command: (...args: Args) => Promise<ExitCode>,
) => (...args: Args) => Promise<void>;

export async function runCommandLine(argv: readonly string[]): Promise<ExitCode> {
  let exitCode: ExitCode = EXIT.success;
  const run: Run =
    (command) =>
    async (...args) => {
      exitCode = await command(...args);
    };
  const program = new Command("learn")
    .description("Small exercises, checked as you save. Start with: npx learn watch")
    .version(packageVersion())
    .helpCommand(true)
    .showHelpAfterError('"npx learn --help" lists the commands and their options.')
    .addHelpText("after", '\nNAME is an exercise\'s name, its path, or "next" for the one you are on.')
    .exitOverride();
  addLearnerCommands(program, run);
  addWorkspaceCommands(program, run);
  addDevCommands(program, run);
  addClassCommands(program, run);
  addGradeCommand(program, run);

  // Not commander's default command, which would take a mistyped command for an argument of watch.
  const args = argv.slice(2);
  const meansWatch =
    args.length === 0 || (args[0]?.startsWith("-") && !/^(-h|--help|-V|--version)$/.test(args[0]));
  try {
    await program.parseAsync(meansWatch ? ["watch", ...args] : args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.unusable;
    warn(describeFailure(error));
    return EXIT.unusable;
  }
}
