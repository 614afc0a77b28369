// The final project: `spend`, a real program that keeps a list of what you
// spend, in a file called the "book". It may take 45 minutes. The lesson has a
// plan, and shows how to run it. Write `main`. It gives the exit code, never
// rejects, and uses only `io`.
//
// COMMANDS, as `parseArgs` reads them. The book is `--file`, or "spend.json".
//   add 12.50 food   adds an entry at the end of the book, and saves the book.
//                    Then it prints "added 12.50 to food".
//   report           prints the sum of each category, in the order of their
//                    first entries, as in "food: 12.50". Then it prints the
//                    sum of all, as in "total: 12.50". It saves nothing.
// An amount is one to six digits, and then an optional dot with two digits.
// Always print two decimals, as in "7.00" or "0.05". A category is any text
// that matches `CATEGORY`. These rules hold in the book too. End every line of
// `stdout` with "\n". On success, give 0 and write nothing to `stderr`.
//
// THE BOOK is JSON in UTF-8. If there is no file (the `code` "ENOENT"), the
// book is empty. Read both versions, and always save version 2:
//   {"version":1,"entries":[{"category":"food","amount":"12.50"}]}
//   {"version":2,"entries":[{"category":"food","cents":1250}]}
// `cents` is a whole number from 0 to 99999999. Other fields are no mistake,
// and you need not save them.
// To save, write a temporary file in the same folder, and rename it. If either
// step fails, try to remove the temporary file.
//
// ON FAILURE, leave the book as it was, and print nothing to `stdout`. Write a
// message to `stderr` in your own words.
//   Give 2 for any other command line: a bad option, command, amount or
//   category, or too few or too many words. The message has `USAGE` in it. Do
//   not use `io.files` at all.
//   Give 1 if the book cannot be read or saved, or is not as described above.
//   The message has the path of the book, and:
//     - if reading, writing or renaming rejects with an Error: its `message`
//     - if `version` is a whole number above 2: the word "newer". Do not use
//       that word for any other failure
//     - if an entry is bad: the first such, counted from 1, as in "entry 3"
//
// `as` and `!` are not allowed.

// I AM NOT DONE

import { randomUUID } from "node:crypto";
import * as fs from "node:fs/promises";
import { parseArgs } from "node:util";
import { z } from "zod";
import { err, ok, type Result } from "#lib/result";

export const USAGE =
  "usage: spend [--file PATH] (add AMOUNT CATEGORY | report)";

/** Not empty, and no control characters: a terminal would obey them. */
const CATEGORY = /^\P{Cc}+$/u;

/** Four functions of "node:fs/promises". Each of them may reject. */
export type Files = {
  readFile(path: string): Promise<Uint8Array>;
  writeFile(path: string, text: string): Promise<void>;
  rename(from: string, to: string): Promise<void>;
  rm(path: string): Promise<void>;
};

export type Io = {
  readonly files: Files;
  readonly stdout: { write(text: string): void };
  readonly stderr: { write(text: string): void };
};

type Entry = { readonly category: string; readonly cents: number };

type Command =
  | { readonly kind: "add"; readonly file: string; readonly entry: Entry }
  | { readonly kind: "report"; readonly file: string };

// These three are a plan. You may change them. Each error is a message.

function parseCommand(args: string[]): Result<Command, string> {
  // TODO: Step 1. Read the command line.
  return ok({ kind: "report", file: "spend.json" });
}

async function loadBook(
  files: Files,
  path: string,
): Promise<Result<Entry[], string>> {
  // TODO: Steps 2 and 3. From bytes to text, to JSON, to checked entries.
  return ok([]);
}

async function saveBook(
  files: Files,
  path: string,
  entries: readonly Entry[],
): Promise<Result<undefined, string>> {
  // TODO: Step 4. Replace the book in one step.
  return ok(undefined);
}

export async function main(args: string[], io: Io): Promise<number> {
  // TODO: Call the functions above. Only `main` prints and chooses exit codes.
  return 0;
}

// This runs only in the real program, spend.mjs. It does not run in the tests.
if (process.argv[1]?.endsWith("spend.mjs")) {
  const io = { files: fs, stdout: process.stdout, stderr: process.stderr };
  process.exitCode = await main(process.argv.slice(2), io);
}
