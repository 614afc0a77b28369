import { expect, test } from "vitest";
import { err, ok, type Result } from "#lib/result";
import { parseRunName } from "./17_quiz2.ts";

const NAME = "AB123_XY_FTM27_99Q0001";

test("reads every field, and keeps the original", () => {
  expect(parseRunName(NAME)).toMatchObject(
    ok({
      original: NAME,
      maker: "AB",
      project: "123",
      carClass: "XY",
      barrier: "FT",
      position: "M",
      speed: 27,
      country: "99",
      engine: "Q",
      version: 1,
    }),
  );
});

test("reads a five-digit version, and keeps the zeros in codes", () => {
  const original = "ZA007_SU_ODL05_04E12340";
  expect(parseRunName(original)).toMatchObject(
    ok({
      original,
      maker: "ZA",
      project: "007",
      carClass: "SU",
      barrier: "OD",
      position: "L",
      speed: 5,
      country: "04",
      engine: "E",
      version: 12340,
    }),
  );
});

test("reads the position R, a speed of 0 and a version of 0", () => {
  expect(parseRunName("AB123_XY_FTR00_99Q0000")).toMatchObject(
    ok({ position: "R", speed: 0, version: 0 }),
  );
});

test("to the compiler too, the position is L, M or R", () => {
  const name: Result<{ position: "L" | "M" | "R" }, unknown> =
    parseRunName(NAME);
  expect(name).toMatchObject(ok({ position: "M" }));
});

test.each([
  ["aB123_XY_FTM27_99Q0001", "a", 0],
  ["A1123_XY_FTM27_99Q0001", "1", 1],
  ["AB12_XY_FTM27_99Q0001", "_", 4],
  ["AB1234_XY_FTM27_99Q0001", "4", 5],
  ["AB123_XÉ_FTM27_99Q0001", "É", 7],
  ["AB123_XY_F_M27_99Q0001", "_", 10],
  ["AB123_XY_FTX27_99Q0001", "X", 11],
  ["AB123_XY_FT|27_99Q0001", "|", 11],
  ["AB123_XY_FTM 7_99Q0001", " ", 12],
  ["AB123_XY_FTM27-99Q0001", "-", 14],
  ["AB123_XY_FTM27_9900001", "0", 17],
  ["AB123_XY_FTM27_99Q00O1", "O", 20],
])("%j has an unexpected %j at %d", (text, found, index) => {
  expect(parseRunName(text)).toMatchObject(
    err({ kind: "UnexpectedChar", index, found }),
  );
});

test("an emoji is found whole, not cut in half", () => {
  expect(parseRunName("AB🚗")).toMatchObject(
    err({ kind: "UnexpectedChar", index: 2, found: "🚗" }),
  );
});

test("notices a wrong character at every index", () => {
  for (let index = 0; index < NAME.length; index++) {
    const text = `${NAME.slice(0, index)}?${NAME.slice(index + 1)}`;
    expect(parseRunName(text), text).toMatchObject(
      err({ kind: "UnexpectedChar", index, found: "?" }),
    );
  }
});

test("a name that is cut short anywhere is UnexpectedEnd", () => {
  for (let index = 0; index < NAME.length; index++) {
    const text = NAME.slice(0, index);
    expect(parseRunName(text), `"${text}"`).toMatchObject(
      err({ kind: "UnexpectedEnd", index }),
    );
  }
});

test.each([
  [`${NAME}x`, "x", 22],
  [`${NAME}23`, "3", 23],
  [`${NAME}2.csv`, ".", 23],
])("nothing may follow the version: %j", (text, found, index) => {
  expect(parseRunName(text)).toMatchObject(
    err({ kind: "UnexpectedChar", index, found }),
  );
});

test.each([
  ["AB1x3", "x", 3],
  ["AB123-XY_FTX27_99Q0001", "-", 5],
  ["AB123_XY_FTX2?_99Q0001", "X", 11],
])("the first mistake wins: %j", (text, found, index) => {
  expect(parseRunName(text)).toMatchObject(
    err({ kind: "UnexpectedChar", index, found }),
  );
});
