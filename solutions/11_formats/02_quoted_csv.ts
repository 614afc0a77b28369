// A library imports its book list as CSV. That worked until a title had a comma
// in it. A spreadsheet puts quotes around such a field:
//
//   7,"Salt, Sand and Sea","The ""best"" edition"
//
// `parseCsv` and `readPlain` are finished. Write `readQuoted`. It reads the
// field whose opening quote is at `start`:
//   - Inside the quotes, commas and line breaks are normal text. Change and
//     trim nothing.
//   - Read from the left. Two quotes together stand for one quote in the value.
//     Any other quote closes the field. A backslash has no special meaning.
//   - Give ok with the `value`, and with `end`: the index just after the
//     closing quote.
//   - No closing quote: `Unclosed`, with the `index` of the opening quote.
//   - After the closing quote, the field must end: ask `endsField`. If it does
//     not: `TextAfterQuote`, with the `index` just after the closing quote.
//
// An index counts from 0 in the whole text, as in `text[index]`.
// `as` and `!` are not allowed.

import { err, ok, type Result } from "#lib/result";

export type CsvError = {
  readonly kind: "Unclosed" | "TextAfterQuote";
  readonly index: number;
};

type Field = { readonly value: string; readonly end: number };

export function parseCsv(text: string): Result<string[][], CsvError> {
  const rows: string[][] = [];
  let index = 0;
  while (index < text.length) {
    const row: string[] = [];
    do {
      const read = text[index] === '"' ? readQuoted : readPlain;
      const field = read(text, index);
      if (!field.ok) return field;
      row.push(field.value.value);
      index = field.value.end + 1;
    } while (text[index - 1] === ",");
    if (text[index - 1] === "\r") index++;
    rows.push(row);
  }
  return ok(rows);
}

/** True at a comma, at a line break, and at the end of the text. */
function endsField(text: string, index: number): boolean {
  if (index >= text.length || text[index] === ",") return true;
  return text[index] === "\n" || text.startsWith("\r\n", index);
}

function readPlain(text: string, start: number): Result<Field, CsvError> {
  let end = start;
  while (!endsField(text, end)) end++;
  return ok({ value: text.slice(start, end), end });
}

function readQuoted(text: string, start: number): Result<Field, CsvError> {
  let value = "";
  for (let index = start + 1; index < text.length; index++) {
    if (text[index] !== '"') {
      value += text[index];
    } else if (text[index + 1] === '"') {
      value += '"';
      index++; // The second quote is used up, so it cannot close the field.
    } else {
      const end = index + 1;
      if (endsField(text, end)) return ok({ value, end });
      return err({ kind: "TextAfterQuote", index: end });
    }
  }
  // The end of the text may be far away. The opening quote is the place to fix.
  return err({ kind: "Unclosed", index: start });
}
