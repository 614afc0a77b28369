// These tests are checked by the compiler, and never run.
import { expectTypeOf, test } from "vitest";
import { assertNumber, isPair, isPresent, isUnit } from "./02_type_guards.ts";

test("isUnit narrows an unknown value to a Unit", () => {
  const value: unknown = "celsius";
  if (isUnit(value)) {
    expectTypeOf(value).toEqualTypeOf<"celsius" | "fahrenheit">();
  }
});

test("isPair proves the length, and nothing about the items", () => {
  const items: readonly unknown[] = [1, 2];
  if (isPair(items)) {
    expectTypeOf(items.length).toEqualTypeOf<2>();
    expectTypeOf(items[0]).toBeUnknown();
    expectTypeOf(items[1]).toBeUnknown();
  }
});

test("isPair leaves a readonly array readonly", () => {
  const items: readonly unknown[] = [1, 2];
  if (isPair(items)) {
    expectTypeOf(items).not.toBeNever();
    // @ts-expect-error counting the items gives no right to change them
    items[0] = 3;
  }
});

test("isPresent removes null and undefined, and keeps the rest", () => {
  const names: (string | null | undefined)[] = ["Oslo", null, undefined];
  expectTypeOf(names.filter(isPresent)).toEqualTypeOf<string[]>();

  const mixed: (number | boolean | null)[] = [0, false, null];
  expectTypeOf(mixed.filter(isPresent)).toEqualTypeOf<(number | boolean)[]>();
});

test("assertNumber narrows the code that follows it", () => {
  const value: unknown = 3;
  assertNumber(value);
  expectTypeOf(value).toEqualTypeOf<number>();
});
