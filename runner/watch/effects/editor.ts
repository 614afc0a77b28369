import { LearnError, reasonOf } from "../../base/errors.ts";

export type OpenFile = (files: readonly string[], onFailure: (notice: string) => void) => void;

/** Splits at spaces outside quotes. A backslash is an ordinary character, as in Windows paths. */
export function splitCommand(command: string): string[] {
  const words = command.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

/** Opens files with `editCommand`, or with VS Code when this is its terminal. */
export function editorFor(editCommand: string | undefined, env: NodeJS.ProcessEnv): OpenFile | undefined {
  const command = editCommand ?? (env.TERM_PROGRAM === "vscode" ? "code --reuse-window" : undefined);
  if (command === undefined) return undefined;
  const [program, ...args] = splitCommand(command);
  if (!program) throw new LearnError("--edit-cmd is empty.", 'Give it a command, such as --edit-cmd "code".');
  return async (files, onFailure) => {
    const { default: spawn } = await import("cross-spawn");
    // No shell, so a file's name is never read as a command.
    // Detached, or the editor would end with watch: by Ctrl-C, and on Windows by any ending.
    spawn(program, [...args, ...files], { stdio: "ignore", detached: true })
      .on("error", (error) => {
        // Other editors call themselves vscode too, and nobody asked for `code` there.
        if (editCommand)
          onFailure(`The editor "${program}" could not be started: ${reasonOf(error)}. Check --edit-cmd.`);
      })
      .unref();
  };
}
