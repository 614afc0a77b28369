// A bicycle shop keeps its stock in a spreadsheet, and exports it as CSV:
//
//   sku,name,quantity,price
//   BEL-001,Brass bell,14,19.99
//
// `importStock(path)` reads such a file, in UTF-8, and never rejects. It gives
// all the items in order (perhaps none), or no items and one of these:
//   - `Unreadable`, with the `path` and the `cause`, if reading fails
//   - `BadHeader` if line 1 is not the header above, or the file is empty
//   - `BadRows`, with every bad row in order, so that all can be fixed at once
//
// Lines end in "\n" or "\r\n", and count from 1, the header included. Ignore
// white space around a line or a row's field. Skip blank lines, but count them.
// There is no quoting: every comma separates. A bad row has one problem, the
// first of these that applies:
//   - `FieldCount`, with the number `found`, unless it has four fields
//   - `BadField`, with the `column` and its trimmed `text`, from left to right:
//       sku        three capitals A to Z, a hyphen, three digits
//       name       not empty
//       quantity   a whole number as `parseInteger` reads it, from 0 to 9999
//       price      one to five digits, a dot, two digits; kept as exact `cents`
//   - `Duplicate`, if an earlier good row has its sku, with that `firstLine`
//
// `report(error)` gives the lines to show to the shopkeeper, one per problem:
//   cannot read stock.csv
//   line 1: expected the header sku,name,quantity,price
//   line 2: expected 4 fields, found 3
//   line 5: bad quantity "many"
//   line 9: BEL-001 is already on line 3
// You may add the quotes yourself, or use `JSON.stringify`.
//
// This one is longer than the others. `as` and `!` are not allowed.

import { readFile } from "node:fs/promises";
import { parseInteger } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

export type Item = {
  readonly sku: string;
  readonly name: string;
  readonly quantity: number;
  readonly cents: number;
};

export type Column = "sku" | "name" | "quantity" | "price";

export type Problem =
  | { readonly kind: "FieldCount"; readonly found: number }
  | {
      readonly kind: "BadField";
      readonly column: Column;
      readonly text: string;
    }
  | {
      readonly kind: "Duplicate";
      readonly sku: string;
      readonly firstLine: number;
    };

export type BadRow = { readonly line: number; readonly problem: Problem };

export type ImportError =
  | {
      readonly kind: "Unreadable";
      readonly path: string;
      readonly cause: unknown;
    }
  | { readonly kind: "BadHeader" }
  | { readonly kind: "BadRows"; readonly rows: readonly BadRow[] };

const HEADER = "sku,name,quantity,price";

// Three layers, each of which adds what only it knows: `importStock` the path,
// `parseStock` the line, and `parseRow` the column.
export async function importStock(
  path: string,
): Promise<Result<Item[], ImportError>> {
  let text: string;
  try {
    text = await readFile(path, "utf8");
  } catch (cause) {
    return err({ kind: "Unreadable", path, cause });
  }
  return parseStock(text);
}

function parseStock(text: string): Result<Item[], ImportError> {
  // `trim` also removes a "\r", and the byte order mark that some spreadsheets
  // put at the start of a file.
  const [header, ...lines] = text.split("\n").map((line) => line.trim());
  if (header !== HEADER) return err({ kind: "BadHeader" });

  const items: Item[] = [];
  const rows: BadRow[] = [];
  const lineOfSku = new Map<string, number>();
  for (const [index, row] of lines.entries()) {
    // Skipped here and not filtered out before, to keep the line numbers true.
    if (row === "") continue;
    const line = index + 2;

    const item = parseRow(row);
    if (!item.ok) {
      rows.push({ line, problem: item.error });
      continue;
    }
    const { sku } = item.value;
    const firstLine = lineOfSku.get(sku);
    if (firstLine === undefined) {
      lineOfSku.set(sku, line);
      items.push(item.value);
    } else {
      rows.push({ line, problem: { kind: "Duplicate", sku, firstLine } });
    }
  }
  return rows.length === 0 ? ok(items) : err({ kind: "BadRows", rows });
}

function parseRow(row: string): Result<Item, Problem> {
  const fields = row.split(",").map((field) => field.trim());
  if (!hasFour(fields))
    return err({ kind: "FieldCount", found: fields.length });
  const [sku, name, count, price] = fields;

  if (!/^[A-Z]{3}-\d{3}$/.test(sku)) return badField("sku", sku);
  if (name === "") return badField("name", name);
  const quantity = parseInteger(count, { min: 0, max: 9999 });
  if (!quantity.ok) return badField("quantity", count);
  if (!/^\d{1,5}\.\d{2}$/.test(price)) return badField("price", price);

  // Dropping the dot is exact, but 19.99 * 100 is 1998.9999999999998.
  const cents = Number(price.replace(".", ""));
  return ok({ sku, name, quantity: quantity.value, cents });
}

function hasFour(fields: string[]): fields is [string, string, string, string] {
  return fields.length === 4;
}

function badField(column: Column, text: string): Result<never, Problem> {
  return err({ kind: "BadField", column, text });
}

export function report(error: ImportError): string[] {
  switch (error.kind) {
    case "Unreadable":
      return [`cannot read ${error.path}`];
    case "BadHeader":
      return [`line 1: expected the header ${HEADER}`];
    case "BadRows":
      return error.rows.map(
        ({ line, problem }) => `line ${line}: ${explain(problem)}`,
      );
  }
}

function explain(problem: Problem): string {
  switch (problem.kind) {
    case "FieldCount":
      return `expected 4 fields, found ${problem.found}`;
    case "BadField":
      return `bad ${problem.column} "${problem.text}"`;
    case "Duplicate":
      return `${problem.sku} is already on line ${problem.firstLine}`;
  }
}
