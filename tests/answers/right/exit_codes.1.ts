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

  const read = files.map((file) => ({ file, lines: readLines(file) }));
  const problems = read.flatMap(({ file, lines }) =>
    lines.ok ? [] : [`${lines.error} (while reading "${file}")\n`],
  );
  const matches = read.flatMap(({ file, lines }) =>
    lines.ok ? lines.value.filter((line) => line.includes(word)).map((line) => `${file}: ${line}\n`) : [],
  );
  process.stderr.write(problems.join(""));
  process.stdout.write(matches.join(""));
  if (problems.length > 0) process.exitCode = 2;
  else if (matches.length === 0) process.exitCode = 1;
}
