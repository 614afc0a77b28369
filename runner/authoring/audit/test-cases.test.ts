import { expect, test } from "vitest";
import { readTestCases } from "./test-cases.ts";

const HELPERS = ['export const same = (a, b) => expect(a).toBe(b); export function parse() { throw "bad"; }'];

test.each([
  ['test("t", () => expect(f()).toBe(1))', true],
  ['it.each([1])("t", async () => { await expect(f()).rejects.not.toThrow(); })', true],
  ['test("t", () => expect.soft(f()).to.be.true)', true],
  ['test("t", () => expectTypeOf(f()).toBeString())', true],
  ['test("t", () => {\n// @ts-expect-error\nf(1); })', true],
  ['import { equal } from "node:assert/strict"; test("t", () => equal(f(), 1))', true],
  ['function check() { again(); } const again = () => expect(f()).toBe(1); test("t", check)', true],
  ['test("t", () => same(f(), 1))', true],
  ['test("t", () => { if (f()) throw new Error(); })', true],
  ['xit("t", () => expect(f()).toBe(1))', true],
  ['xtest("t", () => expect("a").toEqual(f()))', true],
  ['xit("t", () => { f(); })', false],
  ['test("t", () => {})', false],
  ['test("t", () => { /* expect(f()).toBe(1) */ f("expect(1).toBe(1)"); })', false],
  ['test("t", () => { expect(f()); })', false],
  ['test("t", () => { expect(f()).toBeTruthy; })', false],
  ['test("t", () => expect(true).toBe(true))', false],
  ['test("t", () => { parse(); })', false],
  ['const loop = () => loop(); test.for([1])("t", { timeout: 1 }, loop)', false],
])("%s asserts: %s", (text, asserts) => {
  expect(readTestCases(text, HELPERS)).toEqual([{ title: "t", line: 1, asserts }]);
});
