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

// I AM NOT DONE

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

export async function importStock(
  path: string,
): Promise<Result<Item[], ImportError>> {
  // TODO: Read the file, check the header, and go through the rows. Add
  // functions of your own: one that parses a single row is a good start.
  return ok([]);
}

export function report(error: ImportError): string[] {
  // TODO: One line for each problem.
  return [];
}
