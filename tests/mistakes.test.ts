import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT } from "../runner/testing/command.ts";
import { verdictsOn } from "../runner/testing/explained.ts";

const read = (file: string) => readFileSync(join(CHECKOUT, "tests/mistakes", file), "utf8");

// The mistakes, their `lines` and `needs` are model-written. `says` holds the words that show `needs` is met.
test("each sample mistake is placed on its line and explained", async () => {
  const cases = JSON.parse(read("cases.json"));
  const verdicts = await verdictsOn(cases.map(({ file, exercise }) => ({ exercise, source: read(file) })));
  for (const [index, { file, lines, says }] of cases.entries()) {
    const {
      path,
      problems: [first],
    } = verdicts[index];
    expect.soft(first, file).toMatchObject({ file: path, line: expect.toBeOneOf(lines) });
    for (const words of says) expect.soft(first?.explanation, file).toContain(words);
  }
});
