// wrong: an Error with `suppressed` and `error` but another name gives two failures; the header says one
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
  if (thrown instanceof Error && "suppressed" in thrown && "error" in thrown) {
    return [...failuresOf(thrown.suppressed), ...failuresOf(thrown.error)];
  }
  return [thrown];
}
