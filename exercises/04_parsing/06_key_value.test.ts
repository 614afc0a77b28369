import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { parseSetting } from "./06_key_value.ts";

test.each([
  ["PORT=8080", "PORT", "8080"],
  ["x=0", "x", "0"],
])("reads %j", (line, key, value) => {
  expect(parseSetting(line)).toMatchObject(ok({ key, value }));
});

test.each([
  ["TOKEN=c2VjcmV0IQ==", "TOKEN", "c2VjcmV0IQ=="],
  ["URL=/find?q=tea&page=2", "URL", "/find?q=tea&page=2"],
  ["SIGN==", "SIGN", "="],
])("cuts %j at the first = only", (line, key, value) => {
  expect(parseSetting(line)).toMatchObject(ok({ key, value }));
});

test("drops white space around the key and the value, not inside", () => {
  expect(parseSetting("  first rule =\ta = b ")).toMatchObject(
    ok({ key: "first rule", value: "a = b" }),
  );
});

test.each(["DEBUG=", "DEBUG=  "])("accepts the empty value in %j", (line) => {
  expect(parseSetting(line)).toMatchObject(ok({ key: "DEBUG", value: "" }));
});

test.each(["PORT", "PORT 8080", ""])("%j is MissingEquals", (line) => {
  expect(parseSetting(line)).toMatchObject(err({ kind: "MissingEquals" }));
});

test.each(["=8080", "  =8080", "="])("%j is EmptyKey", (line) => {
  expect(parseSetting(line)).toMatchObject(err({ kind: "EmptyKey" }));
});
