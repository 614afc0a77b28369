import { expect, test, vi } from "vitest";
import { err, ok } from "#lib/result";
import { type Reader, readAndValidate } from "./07_errorsn.ts";

function readerOf(line: string): Reader {
  return { readLine: () => line };
}

function brokenReader(thrown: unknown): Reader {
  return {
    readLine() {
      throw thrown;
    },
  };
}

test("fails with Io, instead of throwing, when the reader throws", () => {
  const readLine = (): string => {
    throw new Error("the cable is loose");
  };
  expect(readAndValidate({ readLine })).toMatchObject(err({ kind: "Io" }));
});

test.each([
  ["the cable is loose", Error],
  ["no such port", RangeError],
])("keeps a broken reader's own message: %j", (message, ErrorClass) => {
  expect(readAndValidate(brokenReader(new ErrorClass(message)))).toMatchObject(
    err({ kind: "Io", message }),
  );
});

test.each([
  ["jammed", "jammed"],
  [503, "503"],
  [null, "null"],
  [{ message: 503 }, "[object Object]"],
])("turns a thrown %j, which is not an Error, into text", (thrown, message) => {
  expect(readAndValidate(brokenReader(thrown))).toMatchObject(
    err({ kind: "Io", message }),
  );
});

test.each([
  ["42\n", 42],
  ["  7 \r\n", 7],
  ["11000000000\n", 11_000_000_000],
])("trims and accepts %j", (line, value) => {
  expect(readAndValidate(readerOf(line))).toMatchObject(ok(value));
});

test.each([
  ["eleven billion\n", "InvalidDigit", "invalid digit found in string"],
  ["4 2\n", "InvalidDigit", "invalid digit found in string"],
  ["\n", "Empty", "cannot parse integer from empty string"],
])("fails with ParseInt for %j", (line, kind, message) => {
  expect(readAndValidate(readerOf(line))).toMatchObject(
    err({ kind: "ParseInt", cause: { kind, message } }),
  );
});

test.each([
  ["-40\n", "Negative"],
  ["0\n", "Zero"],
])("fails with Creation for %j", (line, kind) => {
  expect(readAndValidate(readerOf(line))).toMatchObject(
    err({ kind: "Creation", cause: { kind } }),
  );
});

test("reads only once", () => {
  const readLine = vi.fn(() => "42\n");
  readAndValidate({ readLine });
  expect(readLine).toHaveBeenCalledTimes(1);
});
