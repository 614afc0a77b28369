// wrong: a lone CR after the closing quote gives ok; the header says TextAfterQuote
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
  while (end < text.length && !",\r\n".includes(text.charAt(end))) end++;
  return ok({ value: text.slice(start, end), end });
}

function readQuoted(text: string, start: number): Result<Field, CsvError> {
  let at = text.indexOf('"', start + 1);
  while (at !== -1 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  if (at === -1) return err({ kind: "Unclosed", index: start });
  const end = at + 1;
  if (!endsField(text, end)) return err({ kind: "TextAfterQuote", index: end });
  return ok({ value: text.slice(start + 1, at).replaceAll('""', '"'), end });
}
