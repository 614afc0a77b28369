import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { formatVersion, parseVersion } from "./12_parse_version.ts";

const PROPER = [
  ["1.2.3", { major: 1, minor: 2, patch: 3 }],
  ["0.0.0", { major: 0, minor: 0, patch: 0 }],
  ["20.10.100", { major: 20, minor: 10, patch: 100 }],
  ["1.0.4294967295", { major: 1, minor: 0, patch: 4294967295 }],
] as const;

test.each(PROPER)("prints %j", (text, version) => {
  expect(formatVersion(version)).toBe(text);
});

test.each(PROPER)("parses %j", (text, version) => {
  expect(parseVersion(text)).toMatchObject(ok(version));
});

test("the order of an object's keys does not change what is printed", () => {
  expect(formatVersion({ patch: 9, major: 7, minor: 8 })).toBe("7.8.9");
});

test.each([
  ["1.02.3", "1.2.3"],
  ["01.2.3", "1.2.3"],
  ["1.2.00", "1.2.0"],
  ["+1.2.3", "1.2.3"],
  ["v4.5.6", "4.5.6"],
  ["1.0.+7", "1.0.7"],
  ["v00.010.0", "0.10.0"],
])("%j is NotCanonical, and the suggestion is %j", (text, suggestion) => {
  expect(parseVersion(text)).toMatchObject(
    err({ kind: "NotCanonical", suggestion }),
  );
});

test.each([
  "",
  "1.2",
  "1.2.3.4",
  "x.2.3",
  "1..3",
  "1.2.-3",
  "1.v2.3",
  "01.2.x",
  "1.2.4294967296",
])("%j is BadFormat", (text) => {
  expect(parseVersion(text)).toMatchObject(err({ kind: "BadFormat" }));
});
