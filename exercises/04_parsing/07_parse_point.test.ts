import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { parsePoint } from "./07_parse_point.ts";

const REFUSED = err({ kind: "NotAPoint" });

test.each([
  ["(1,2)", 1, 2],
  ["(0,0)", 0, 0],
  ["(30, 45)", 30, 45],
  ["(9999,1000)", 9999, 1000],
])("reads %j", (text, x, y) => {
  expect(parsePoint(text)).toMatchObject(ok({ x, y }));
});

test.each([
  ["(-3,4)", -3, 4],
  ["(3, -4)", 3, -4],
  ["(-9999,-1000)", -9999, -1000],
])("keeps the minus sign in %j", (text, x, y) => {
  expect(parsePoint(text)).toMatchObject(ok({ x, y }));
});

test.each(["(1)", "", "()", "(1,)", "(,2)", "(-,2)", "1,2", "(1,2"])(
  "refuses %j, where something is missing",
  (text) => {
    expect(parsePoint(text)).toMatchObject(REFUSED);
  },
);

test.each(["go (1,2)", "(1,2) ", "((1,2))", "(1,2)(3,4)"])(
  "refuses %j, which has text around the point",
  (text) => {
    expect(parsePoint(text)).toMatchObject(REFUSED);
  },
);

test.each([
  "(1,2,3)",
  "(1.5,2)",
  "(+1,2)",
  "(a,b)",
  "(1 ,2)",
  "(1,  2)",
  "(1,\t2)",
])("refuses %j, which has something else inside", (text) => {
  expect(parsePoint(text)).toMatchObject(REFUSED);
});

test.each(["(--1,2)", "(1,--2)"])("refuses two minus signs: %j", (text) => {
  expect(parsePoint(text)).toMatchObject(REFUSED);
});

test.each(["(10000,1)", "(1,10000)"])("refuses five digits: %j", (text) => {
  expect(parsePoint(text)).toMatchObject(REFUSED);
});
