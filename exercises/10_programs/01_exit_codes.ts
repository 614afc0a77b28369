// `seek WORD FILE...` prints the lines that contain a word. People use it in
// scripts, and there it misleads them: its error messages are mixed with its
// results, and it reports success even when it has failed.
//
// Fix `seek`. It reads the files in order, and writes each line that contains
// the word to `stdout`, as it does now. Nothing else goes to `stdout`.
//
// These two problems go to `stderr`, one line each, with "\n" at the end:
// - There are fewer than two arguments. Write `USAGE`, and stop.
// - A file cannot be read. Write a line that contains its name and the reason
//   that `readLines` gave, which has no "\n". Then go on with the other files.
//
// Nothing else goes to `stderr`. Do not call `exit`. Set `exitCode` to:
//
//   0  a line was found, and there was no problem
//   1  no line was found, and there was no problem
//   2  there was a problem, even if a line was found too
//
// Casts (`as`) and `!` are not allowed.

// I AM NOT DONE

import type { Result } from "#lib/result";

export const USAGE = "usage: seek WORD FILE...";

/** The parts of Node's `process` that we need. Tests pass in their own. */
export type Process = {
  readonly stdout: { write(text: string): void };
  readonly stderr: { write(text: string): void };
  exitCode?: number | string | undefined;
  exit(code: number): void;
};

/** Gives the lines of a file, or the reason why it cannot be read. */
export type ReadLines = (file: string) => Result<readonly string[], string>;

export function seek(
  args: readonly string[],
  readLines: ReadLines,
  process: Process,
): void {
  const [word, ...files] = args;
  if (word === undefined || files.length === 0) {
    // TODO: This is a problem, not a result.
    process.stdout.write(`${USAGE}\n`);
    return;
  }

  for (const file of files) {
    const lines = readLines(file);
    if (!lines.ok) {
      // TODO: Which file? And what about the files after it?
      process.stdout.write(`${lines.error}\n`);
      process.exit(0);
      return;
    }
    for (const line of lines.value) {
      if (line.includes(word)) process.stdout.write(`${file}: ${line}\n`);
    }
  }
  // TODO: Set the exit code.
}
