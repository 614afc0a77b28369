import { describe, expect, test } from "vitest";
import { err, ok } from "#lib/result";
import {
  colorFromArray,
  colorFromTuple,
  type Rgb,
} from "./04_try_from_into.ts";

const good: [number, number, number][] = [
  [183, 65, 14],
  [0, 0, 0],
  [255, 255, 255],
];

const bad = [256, -1, 0.5, NaN].flatMap((n): [number, number, number][] => [
  [n, 65, 14],
  [183, n, 14],
  [183, 65, n],
]);

describe("colorFromTuple", () => {
  test.each(good)("accepts %d, %d, %d", (red, green, blue) => {
    expect(colorFromTuple([red, green, blue])).toMatchObject(
      ok({ red, green, blue }),
    );
  });

  test("accepts a readonly tuple", () => {
    const rust = [183, 65, 14] as const;
    expect(colorFromTuple(rust)).toMatchObject(
      ok({ red: 183, green: 65, blue: 14 }),
    );
  });

  test.each(bad)("refuses %d, %d, %d as IntConversion", (red, green, blue) => {
    expect(colorFromTuple([red, green, blue])).toMatchObject(
      err({ kind: "IntConversion" }),
    );
  });
});

// These are never called: they are here for the compiler to check.
// @ts-expect-error Rgb must not allow two channels
const _tooShort = () => colorFromTuple([183, 65]);
// @ts-expect-error Rgb must not allow four channels
const _tooLong = () => colorFromTuple([183, 65, 14, 0]);
// The length of an Rgb must be exactly 3.
const _length = (rgb: Rgb): 3 => rgb.length;
// Each of the three items of an Rgb must be a number.
const _channels = (rgb: Rgb): number[] => [rgb[0], rgb[1], rgb[2]];
// colorFromTuple must take nothing but an Rgb.
const _takes = (rgb: Parameters<typeof colorFromTuple>[0]): Readonly<Rgb> =>
  rgb;
// colorFromArray must still take a readonly array of any length.
const _anyLength = (values: readonly number[]) => colorFromArray(values);

describe("colorFromArray", () => {
  test.each(good)("accepts %d, %d, %d", (red, green, blue) => {
    expect(colorFromArray([red, green, blue])).toMatchObject(
      ok({ red, green, blue }),
    );
  });

  test.each(bad)("refuses %d, %d, %d as IntConversion", (red, green, blue) => {
    expect(colorFromArray([red, green, blue])).toMatchObject(
      err({ kind: "IntConversion" }),
    );
  });

  test.each([[[]], [[183, 65]], [[183, 65, 14, 0]]])(
    "refuses %j as BadLen",
    (values) => {
      expect(colorFromArray(values)).toMatchObject(err({ kind: "BadLen" }));
    },
  );

  test("checks the length before the channels", () => {
    expect(colorFromArray([256, -1])).toMatchObject(err({ kind: "BadLen" }));
  });
});
