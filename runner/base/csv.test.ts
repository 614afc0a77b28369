import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { toCsv } from "./csv.ts";

test("starts with a byte-order mark, ends rows with CRLF, and leaves numbers bare", () => {
  expect(toCsv([["Zoë", 1.5, -2], ["李"]])).toBe("\uFEFFZoë,1.5,-2\r\n李\r\n");
});

test.each(["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "\r=1", "  =1+1", "\n=1"])("%j stays text", (cell) => {
  expect(parse(toCsv([[cell]]), { bom: true })).toEqual([[`'${cell}`]]);
});

test.each(["a,b", 'say "hi"', "two\nlines", "a;b", "a\tb"])("%j stays one cell", (cell) => {
  expect(toCsv([[cell]])).toMatch(/^\uFEFF".*"\r\n$/s);
  expect(parse(toCsv([[cell, "next"]]), { bom: true })).toEqual([[cell, "next"]]);
});
