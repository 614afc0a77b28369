import { format } from "node:util";
import { expect, test, vi } from "vitest";
import { main } from "./03_errors3.ts";

/** The lines that `main` prints for these entries. */
function printedFor(entries: string[]): string[] {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  try {
    main(entries);
    return log.mock.calls.flatMap((call) => format(...call).split("\n"));
  } finally {
    log.mockRestore();
  }
}

test("counts no refusals when every entry is good", () => {
  expect(printedFor(["50"])).toEqual(["paid 50, 0 left", "entries refused: 0"]);
});

test("reports a refused entry, and continues with the same balance", () => {
  expect(printedFor(["51", "5"])).toEqual([
    'refused "51" (LowBalance): the card holds only 50',
    "paid 5, 45 left",
    "entries refused: 1",
  ]);
});
