import { expect, test } from "vitest";
import { expectExplained } from "../../testing/explained.ts";

const TESTS = `import { expectTypeOf, test } from "vitest";
import { double, type Size } from "./one.ts";
test("a size is small or large", () => {
  expectTypeOf<Size>().toEqualTypeOf<"small" | "large">();
});
test("doubles", () => {
  double(2);
  expectTypeOf(double).returns.toBeNumber();
  // @ts-expect-error double must not take text
  double("2");
});`;
const SIZE = 'export type Size = "small" | "large";\n';
const DOUBLE = "function double(n: number): number { return n; }\n";

test("an error in the tests is moved to the learner's declaration", () =>
  expectExplained(
    [
      [`${SIZE}»${DOUBLE}`, "Put `export` in front"],
      [`${SIZE}»export default ${DOUBLE}`, "without `default`"],
      [`${SIZE}${DOUBLE}»module.exports = { double };`, "module.exports"],
      [`${SIZE}»export ${DOUBLE.replace("double", "doubel")}`, "Change the name back"],
      [`${SIZE}»export ${DOUBLE.replace("double", "twice")}`, "If you renamed it to `twice`"],
      [
        `${SIZE}»export function double(n: number, by: number): number { return n * by; }`,
        "with 1 argument, but it has 2 parameters",
      ],
      [`${SIZE}»export function double(n: boolean): number { return +n; }`, "The tests pass `2`"],
    ],
    { test: TESTS },
  ));

test("a comment above a line for the compiler is given in place of the line", () =>
  expectExplained([["»export const size = 1;", "(line 3): size must be text."]], {
    test: 'import { size } from "./one.ts";\n// size must be text.\nconst _size: string = size;',
  }));

test("a type test is reported by its name and its demand", async () => {
  const firsts = await expectExplained(
    [
      [`»export type Size = string;\nexport ${DOUBLE}`, "Now it is `string`"],
      [
        `${SIZE}»export function double(n: number): string { return "" + n; }`,
        "what `double` returns must be `number`",
      ],
      [
        `${SIZE}»export function double(n: unknown): number { return Number(n); }`,
        'should refuse `double("2")`',
      ],
    ],
    { test: TESTS },
  );
  expect(firsts.map(({ message }) => message)).toEqual([
    'a size is small or large: the type of `Size` must be exactly `"small" | "large"`.',
    "doubles: what `double` returns must be `number`.",
    "doubles: double must not take text.",
  ]);
});
