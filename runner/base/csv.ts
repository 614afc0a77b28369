import { stringify } from "csv-stringify/sync";

/** CSV that Excel opens correctly: it needs the byte-order mark to read UTF-8, and would run a formula. */
export function toCsv(rows: readonly (readonly (string | number)[])[]): string {
  return stringify([...rows], {
    bom: true,
    record_delimiter: "windows",
    escape_formulas: true,
    // A bare line feed ends a row too, and some regions split on a semicolon or a tab.
    quoted_match: /[\r\n;\t]/,
    // A spreadsheet may trim a cell before it looks for a formula.
    cast: { string: (text) => (/^[ \n]\s*[=+\-@]/.test(text) ? `'${text}` : text) },
  });
}
