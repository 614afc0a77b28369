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
  const failures: unknown[] = [];
  const opened: AsyncDisposable[] = [];
  let count = 0;
  try {
    const database = await openDatabase();
    opened.unshift(database);
    const sheet = await openSheet();
    opened.unshift(sheet);
    const rows = await database.read();
    await sheet.write([...rows]);
    count = rows.length;
  } catch (thrown) {
    failures.push(thrown);
  }
  for (const resource of opened) {
    try {
      await resource[Symbol.asyncDispose]();
    } catch (thrown) {
      failures.push(thrown);
    }
  }
  return failures.length > 0 ? err(failures) : ok(count);
}

export function failuresOf(thrown: unknown): readonly unknown[] {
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
