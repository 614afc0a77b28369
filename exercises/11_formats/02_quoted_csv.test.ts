import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { parseCsv } from "./02_quoted_csv.ts";

test("a comma inside quotes is text", () => {
  expect(parseCsv('7,"Salt, Sand"')).toMatchObject(ok([["7", "Salt, Sand"]]));
});

test("a line break inside quotes is text", () => {
  const rows = [["a\r\nb"], ["c"]];
  expect(parseCsv('"a\r\nb"\r\n"c"\n')).toMatchObject(ok(rows));
});

test("spaces and backslashes are kept", () => {
  expect(parseCsv('" a\\",b')).toMatchObject(ok([[" a\\", "b"]]));
});

test("a quoted field can be empty", () => {
  expect(parseCsv('"",a')).toMatchObject(ok([["", "a"]]));
});

test("two quotes stand for one", () => {
  expect(parseCsv('"the ""best"""')).toMatchObject(ok([['the "best"']]));
});

test("two quotes do not close the field", () => {
  expect(parseCsv('"a""')).toMatchObject(err({ kind: "Unclosed", index: 0 }));
});

test("Unclosed points to the opening quote", () => {
  const error = { kind: "Unclosed", index: 2 };
  expect(parseCsv('7,"Salt\n8,Sea')).toMatchObject(err(error));
});

test("TextAfterQuote points just after the closing quote", () => {
  const error = { kind: "TextAfterQuote", index: 5 };
  expect(parseCsv('7,"a" ,b')).toMatchObject(err(error));
});
