import { expect, test } from "vitest";
import { learn } from "../testing/command.ts";
import { makeCourse } from "../testing/fixture.ts";

test.each([
  [{ source: "export const f = (a: 1 | 2): never => a;" }, "a case has not been handled"],
  [{ source: "export const f = (a?: string) => a.length;" }, "This value may not be there"],
  [
    { source: "export type A = 1;", test: 'import type { A } from "./one.ts";\nconst a: A = 2;' },
    "Mend the exercise, not the test",
  ],
  [{ source: "export type A = 1;", test: "// @ts-expect-error\nexport const a = 1;" }, "too loose"],
])("%j is explained in plain words", async (files, words) => {
  const { stdout } = await learn(makeCourse([{ name: "one", mode: "types", ...files }]).root, ["run"]);
  expect(stdout).toContain(words);
});

test("a failed type test is listed by its assertion", async () => {
  const assertions = ["string", "boolean"].map((type) => `expectTypeOf(1).toEqualTypeOf<${type}>();`);
  const test = ['import { expectTypeOf } from "vitest";', ...assertions].join("\n");
  const { stdout } = await learn(makeCourse([{ name: "one", mode: "types", test }]).root, ["run"]);
  expect(stdout).toContain(`one.test.ts:3: This does not hold: ${assertions[1]}`);
});
