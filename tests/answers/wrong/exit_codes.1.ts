// wrong: a match in the first file and none in the last gives 1; the header says 0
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

export function seek(args: readonly string[], readLines: ReadLines, process: Process): void {
  const [word, ...files] = args;
  if (word === undefined || files.length === 0) {
    process.stderr.write(`${USAGE}\n`);
    process.exitCode = 2;
    return;
  }

  let found = false;
  let hadProblem = false;
  for (const file of files) {
    found = false;
    const lines = readLines(file);
    if (!lines.ok) {
      process.stderr.write(`seek: ${file}: ${lines.error}\n`);
      hadProblem = true;
      continue;
    }
    for (const line of lines.value) {
      if (!line.includes(word)) continue;
      process.stdout.write(`${file}: ${line}\n`);
      found = true;
    }
  }
  if (hadProblem) process.exitCode = 2;
  else process.exitCode = found ? 0 : 1;
}
