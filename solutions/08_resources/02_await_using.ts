// Each night a shop copies its orders from a database to a spreadsheet. Both
// must be closed afterwards. Closing takes time, and it can fail too.
//
// `exportOrders` opens the database, opens the sheet, reads the rows and
// writes them. It stops at the first step that fails. Then it closes what it
// has opened: first the sheet, and when that has ended, the database.
//
// It answers only when closing has ended, and it never rejects. It gives the
// number of rows or, if anything failed, a list of all the reasons, in the
// order in which they happened. A reason can be any value, even `undefined`.
//
// `failuresOf(thrown)` makes such a list. An Error whose `name` is
// "SuppressedError" always holds two failures: the earlier one in `suppressed`,
// and the later one in `error`. Each of them may be a SuppressedError again.
// Any other value, even a plain object with that name, is listed as it is.
//
// Casts (`as`) and `!` are not allowed.

import { err, ok, type Result } from "#lib/result";

export type Database = AsyncDisposable & {
  read(): Promise<string[]>;
};

export type Sheet = AsyncDisposable & {
  write(rows: string[]): Promise<void>;
};

export async function exportOrders(
  openDatabase: () => Promise<Database>,
  openSheet: () => Promise<Sheet>,
): Promise<Result<number, readonly unknown[]>> {
  try {
    // Inside the `try`, so that `catch` also sees the errors from closing.
    await using database = await openDatabase();
    await using sheet = await openSheet();
    const rows = await database.read();
    await sheet.write(rows);
    return ok(rows.length);
  } catch (thrown) {
    return err(failuresOf(thrown));
  }
}

export function failuresOf(thrown: unknown): readonly unknown[] {
  // By name, because Node 20 has no SuppressedError class for `instanceof`.
  if (
    thrown instanceof Error &&
    thrown.name === "SuppressedError" &&
    "suppressed" in thrown &&
    "error" in thrown
  ) {
    return [...failuresOf(thrown.suppressed), ...failuresOf(thrown.error)];
  }
  return [thrown];
}
