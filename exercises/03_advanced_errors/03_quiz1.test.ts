import { describe, expect, test, vi } from "vitest";
import { ok, type Result } from "#lib/result";
import {
  createSide,
  ScanError,
  type ScanErrorKind,
  type Side,
  type Size,
  scanSize,
} from "./03_quiz1.ts";

/** The parts of the error that matter, or the Result if there is no error. */
function failureOf(result: Result<unknown, ScanError>): unknown {
  if (result.ok) return result;
  expect(result.error).toBeInstanceOf(ScanError);
  expect(result.error).toBeInstanceOf(Error);
  const { kind, message, cause } = result.error;
  return { kind, message, cause };
}

const badSide = { kind: "BadSide", message: "a side must be 1 to 150 cm" };

// These are never called: they are here for the compiler to check.
// A Side must be usable as a number.
const _asNumber = (side: Side): number => side;
// A Size must be sure to have a Side in each of its three places.
const _sides = (size: Size): Side[] => [size[0], size[1], size[2]];
// The length of a Size must be exactly 3.
const _length = (size: Size): 3 => size.length;
// A ScanError must have a kind, whose type is ScanErrorKind.
const _kind = (error: ScanError): ScanErrorKind => error.kind;
// ScanErrorKind must be the four kinds, not just any string.
const _kinds = (
  kind: ScanErrorKind,
): "Scanner" | "BadLen" | "ParseInt" | "BadSide" => kind;
// createSide must take any number, and give a Side or a ScanError.
const _givesSide = (value: number): Result<Side, ScanError> =>
  createSide(value);
// scanSize must give a Size or a ScanError.
const _givesSize = (): Result<Size, ScanError> => scanSize(() => "1x2x3");
// @ts-expect-error a plain number must not be a Side
const _unchecked = (value: number): Side => value;
// @ts-expect-error a Size must not allow four sides
const _tooLong = (side: Side): Size => [side, side, side, side];

describe("createSide", () => {
  test.each([1, 30, 150])("accepts %d", (value) => {
    expect(createSide(value)).toMatchObject(ok(value));
  });

  test.each([0, -5, 151, 2.5, NaN])("refuses %d as BadSide", (value) => {
    expect(failureOf(createSide(value))).toEqual(badSide);
  });
});

describe("scanSize", () => {
  test.each([
    ["30x20x10\n", [30, 20, 10]],
    ["  1x150x7 \r\n", [1, 150, 7]],
  ])("trims and accepts %j", (line, sides) => {
    expect(scanSize(() => line)).toMatchObject(ok(sides));
  });

  test("scans only once", () => {
    const scan = vi.fn(() => "1x2x3");
    scanSize(scan);
    expect(scan).toHaveBeenCalledTimes(1);
  });

  test.each([new Error("the lens is dirty"), "jammed"])(
    "keeps what the scanner threw as the cause: %s",
    (thrown) => {
      const result = scanSize(() => {
        throw thrown;
      });
      expect(failureOf(result)).toEqual({
        kind: "Scanner",
        message: "the scanner failed",
        cause: thrown,
      });
    },
  );

  test.each(["", "30x20", "30x20x10x5", "30x20x10x", "?x0"])(
    "refuses %j as BadLen",
    (line) => {
      expect(failureOf(scanSize(() => line))).toEqual({
        kind: "BadLen",
        message: "expected three sides",
      });
    },
  );

  test.each([
    ["30cmx20x10", "InvalidDigit", "invalid digit found in string"],
    ["30x2.5x10", "InvalidDigit", "invalid digit found in string"],
    ["30x20x", "Empty", "cannot parse integer from empty string"],
  ])("refuses %j as ParseInt, with its cause", (line, kind, message) => {
    expect(failureOf(scanSize(() => line))).toEqual({
      kind: "ParseInt",
      message: "a side is not a whole number",
      cause: { kind, message },
    });
  });

  test.each(["0x20x10", "30x-5x10", "30x20x151", "999x20x10"])(
    "refuses %j as BadSide",
    (line) => {
      expect(failureOf(scanSize(() => line))).toEqual(badSide);
    },
  );

  test.each([
    ["-5x?x1", "BadSide"],
    ["1x?x-5", "ParseInt"],
  ])("lets the leftmost bad side decide: %j is %s", (line, kind) => {
    expect(failureOf(scanSize(() => line))).toMatchObject({ kind });
  });
});
