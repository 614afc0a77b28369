// wrong: a read that rejects with the code "EACCES" gives an empty book, and add replaces it; the header says 1
import { randomUUID } from "node:crypto";
import * as fs from "node:fs/promises";
import { parseArgs } from "node:util";
import { z } from "zod";
import { err, ok, type Result } from "#lib/result";

export const USAGE =
  "usage: spend [--file PATH] (add AMOUNT CATEGORY | report)";

/** Not empty, and no control characters: those can give orders to a terminal. */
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

const Category = z.string().regex(CATEGORY);
const Amount = z
  .string()
  .regex(/^\d{1,6}(\.\d\d)?$/)
  .transform(toCents);

const EntryV2 = z.object({
  category: Category,
  cents: z.int().min(0).max(99_999_999),
});
const EntryV1 = z
  .object({ category: Category, amount: Amount })
  .transform(({ category, amount }): Entry => ({ category, cents: amount }));

const NewerBook = z.object({
  version: z.number().gt(2).refine(Number.isInteger),
});
const Book = z.object({
  version: z.literal([1, 2]),
  entries: z.array(z.unknown()),
});

function toCents(amount: string): number {
  const [whole, cents = "0"] = amount.split(".");
  return Number(whole) * 100 + Number(cents);
}

function showCents(cents: number): string {
  return `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, "0")}`;
}

function reasonOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : "unknown reason";
}

function parseCommand(args: string[]): Result<Command, string> {
  try {
    const { values, positionals } = parseArgs({
      args,
      options: { file: { type: "string", default: "spend.json" } },
      allowPositionals: true,
    });
    return commandOf(positionals, values.file);
  } catch (thrown) {
    return err(reasonOf(thrown));
  }
}

function commandOf(words: string[], file: string): Result<Command, string> {
  if (words[0] === "report" && words.length === 1) {
    return ok({ kind: "report", file });
  }
  if (words[0] !== "add" || words.length !== 3) return err("bad command");
  const cents = Amount.safeParse(words[1]);
  if (!cents.success) return err("an amount looks like 12 or 12.50");
  const category = Category.safeParse(words[2]);
  if (!category.success) return err("bad category");
  const entry = { category: category.data, cents: cents.data };
  return ok({ kind: "add", file, entry });
}

function parseBook(bytes: Uint8Array): Result<Entry[], string> {
  let data: unknown;
  try {
    data = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    return err("this is not JSON in UTF-8");
  }
  if (NewerBook.safeParse(data).success) {
    return err("a newer version of spend wrote this book");
  }
  const book = Book.safeParse(data);
  if (!book.success) return err("this is not a book");

  const schema = book.data.version === 1 ? EntryV1 : EntryV2;
  const entries: Entry[] = [];
  for (const [index, item] of book.data.entries.entries()) {
    const entry = schema.safeParse(item);
    if (!entry.success) return err(`entry ${index + 1} is damaged`);
    entries.push(entry.data);
  }
  return ok(entries);
}

async function loadBook(
  files: Files,
  path: string,
): Promise<Result<Entry[], string>> {
  let bytes: Uint8Array;
  try {
    bytes = await files.readFile(path);
  } catch (thrown) {
    const isMissing =
      thrown instanceof Error && "code" in thrown;
    return isMissing ? ok([]) : err(`cannot read: ${reasonOf(thrown)}`);
  }
  return parseBook(bytes);
}

async function saveBook(
  files: Files,
  path: string,
  entries: readonly Entry[],
): Promise<Result<undefined, string>> {
  const temporary = `${path}.${randomUUID()}.tmp`;
  try {
    await files.writeFile(temporary, JSON.stringify({ version: 2, entries }));
    await files.rename(temporary, path);
    return ok(undefined);
  } catch (thrown) {
    await files.rm(temporary).catch(() => undefined);
    return err(`cannot save: ${reasonOf(thrown)}`);
  }
}

function report(entries: readonly Entry[]): string {
  const sums = new Map<string, number>();
  let total = 0;
  for (const { category, cents } of entries) {
    sums.set(category, (sums.get(category) ?? 0) + cents);
    total += cents;
  }
  const lines = [...sums].map(([name, sum]) => `${name}: ${showCents(sum)}\n`);
  return `${lines.join("")}total: ${showCents(total)}\n`;
}

/** Does the work, and gives the text to print. */
async function run(
  command: Command,
  files: Files,
): Promise<Result<string, string>> {
  const book = await loadBook(files, command.file);
  if (!book.ok) return book;
  if (command.kind === "report") return ok(report(book.value));

  const { file, entry } = command;
  const saved = await saveBook(files, file, [...book.value, entry]);
  if (!saved.ok) return saved;
  return ok(`added ${showCents(entry.cents)} to ${entry.category}\n`);
}

export async function main(args: string[], io: Io): Promise<number> {
  const command = parseCommand(args);
  if (!command.ok) {
    io.stderr.write(`spend: ${command.error}\n${USAGE}\n`);
    return 2;
  }
  const output = await run(command.value, io.files);
  if (!output.ok) {
    io.stderr.write(`spend: ${command.value.file}: ${output.error}\n`);
    return 1;
  }
  io.stdout.write(output.value);
  return 0;
}

if (process.argv[1]?.endsWith("spend.mjs")) {
  const io = { files: fs, stdout: process.stdout, stderr: process.stderr };
  process.exitCode = await main(process.argv.slice(2), io);
}
