// wrong: a last line of only spaces gives an error; the header says that it is skipped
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
  let line = 0;
  let unfinished = "";
  for await (const chunk of chunks) {
    const pieces = (unfinished + chunk).split("\n");
    unfinished = pieces.pop() ?? "";
    for (const text of pieces) {
      line++;
      if (text.trim() !== "") yield parseLine(text, line);
    }
  }
  if (unfinished !== "") yield parseLine(unfinished, line + 1);
}
