import { describe, expect, test } from "vitest";
import { err, ok, type Result } from "#lib/result";
import { collect, type Entry, readMarks } from "./09_collect_errors.ts";

describe("collect", () => {
  test("gives all the values, in order", () => {
    expect(collect([ok(3), ok(0), ok(3)])).toMatchObject(ok([3, 0, 3]));
  });

  test("keeps a value that is undefined", () => {
    expect(collect([ok(undefined)])).toMatchObject(ok([undefined]));
  });

  test("succeeds for an empty list", () => {
    expect(collect([])).toMatchObject(ok([]));
  });

  test("fails for one error among successes", () => {
    expect(collect([ok(1), err("late"), ok(2)])).toMatchObject(err(["late"]));
  });

  test("fails even when the only error is 0", () => {
    expect(collect([ok(1), err(0)])).toMatchObject(err([0]));
  });

  test("gives all the errors, in order, repeats included", () => {
    const results: Result<number, string>[] = [
      err("late"),
      ok(1),
      err(""),
      err("late"),
    ];
    expect(collect(results)).toMatchObject(err(["late", "", "late"]));
  });
});

describe("readMarks", () => {
  const sheet = (marks: Record<string, string>): Entry[] =>
    Object.entries(marks).map(([student, text]) => ({ student, text }));

  function failureOf(entries: Entry[]): AggregateError | undefined {
    const result = readMarks(entries);
    return result.ok ? undefined : result.error;
  }

  const mixed = sheet({ Ada: "91", Bo: "7o", Cy: "0", Di: "101", Ed: "" });

  test("gives the marks of a good sheet, in order", () => {
    const entries = sheet({ Ada: "100", Bo: "0", Cy: "64" });
    expect(readMarks(entries)).toMatchObject(ok([100, 0, 64]));
  });

  test("gives no marks for an empty sheet", () => {
    expect(readMarks([])).toMatchObject(ok([]));
  });

  test("counts the bad marks in its message", () => {
    expect(failureOf(mixed)?.message).toBe("could not read 3 of 5 marks");
  });

  test("names the student behind each bad mark, in order", () => {
    expect(failureOf(mixed)?.errors.map((error) => error.message)).toEqual([
      "bad mark for Bo",
      "bad mark for Di",
      "bad mark for Ed",
    ]);
  });

  test("keeps the reason for each bad mark as its cause", () => {
    expect(failureOf(mixed)?.errors.map((error) => error.cause?.kind)).toEqual([
      "InvalidDigit",
      "PosOverflow",
      "Empty",
    ]);
  });

  test("gives an AggregateError of real Errors for one bad mark too", () => {
    const error = failureOf(sheet({ Ada: "91", Bo: "-1" }));
    expect(error).toBeInstanceOf(AggregateError);
    expect(error?.message).toBe("could not read 1 of 2 marks");
    expect(error?.errors).toEqual([expect.any(Error)]);
  });
});
