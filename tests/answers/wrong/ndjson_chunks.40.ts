// wrong: a lone CR inside a line gives its removal, so 1 CR 2 is 12; the header says a line that is not JSON gives an error
import { err, ok, type Result } from "#lib/result";

export type Entry = { readonly line: number; readonly data: unknown };

export type BadLine = { readonly line: number; readonly cause: unknown };

function parseLine(text: string, line: number): Result<Entry, BadLine> {
  try {
    return ok({ line, data: JSON.parse(text) });
  } catch (cause) {
    return err({ line, cause });
  }
}

export async function* readLines(
  chunks: AsyncIterable<string>,
): AsyncGenerator<Result<Entry, BadLine>> {
  let line = 1;
  let text = "";
  for await (const chunk of chunks) {
    for (const char of chunk) {
      if (char !== "\n") { if (char !== "\r") text += char; continue; }
      if (/\S/.test(text)) yield parseLine(text.replace(/\r$/, ""), line);
      line++;
      text = "";
    }
  }
  if (text.trim()) yield parseLine(text, line);
}
