// A weather station sends NDJSON: one JSON value on each line. The network cuts
// the text into pieces, called chunks, and it cuts anywhere. A chunk can hold
// half a line, many lines, or nothing.
//
// Fix `readLines`. It yields one Result for each line, in order. `parseLine`
// makes that Result for you.
//   - A line ends in "\n" or "\r\n". The last line may have no ending.
//   - Lines count from 1. Skip a line that is empty or has only white space,
//     but count it.
//   - A line that is not JSON gives an error, and the reading goes on.
//   - Yield a line as soon as it is complete, before you ask for the next
//     chunk. The station may go on sending for days.
//   - If `chunks` throws, let that error through. Do not yield the unfinished
//     line: its end is missing.
//
// `as` and `!` are not allowed.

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
    // Cut at "\n" only. To JSON, a "\r" that is left over is white space.
    const pieces = (unfinished + chunk).split("\n");
    unfinished = pieces.pop() ?? "";
    for (const text of pieces) {
      line++;
      if (text.trim() !== "") yield parseLine(text, line);
    }
  }
  // Not in a `finally`: after a failure, "12" may be the start of "125".
  if (unfinished.trim() !== "") yield parseLine(unfinished, line + 1);
}
