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
  async function* characters() {
    for await (const chunk of chunks) yield* chunk;
    yield "\n";
  }
  let text = "";
  let line = 1;
  for await (const character of characters()) {
    text += character;
    if (character !== "\n") continue;
    if (/\S/.test(text)) yield parseLine(text.trim(), line);
    text = "";
    line++;
  }
}
