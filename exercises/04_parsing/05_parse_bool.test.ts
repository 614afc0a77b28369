import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { parseBool, parseFlag } from "./05_parse_bool.ts";

const REFUSED = err({ kind: "NotABoolean" });

test.each([true, false])('parseBool reads "%s"', (value) => {
  expect(parseBool(String(value))).toMatchObject(ok(value));
});

test.each(["True", "FALSE", "yes", "0", "maybe", "", "true "])(
  "parseBool refuses %j",
  (text) => {
    expect(parseBool(text)).toMatchObject(REFUSED);
  },
);

test.each(["true", "yes", "1", "TRUE", "yEs"])(
  "parseFlag reads %j as true",
  (text) => {
    expect(parseFlag(text)).toMatchObject(ok(true));
  },
);

test.each(["false", "no", "0", "False", "NO"])(
  "parseFlag reads %j as false",
  (text) => {
    expect(parseFlag(text)).toMatchObject(ok(false));
  },
);

test.each(["maybe", "", "2", "nope", " yes", "no "])(
  "parseFlag refuses %j",
  (text) => {
    expect(parseFlag(text)).toMatchObject(REFUSED);
  },
);

test.each(["constructor", "__proto__"])(
  "parseFlag refuses %j, which every plain object inherits",
  (text) => {
    expect(parseFlag(text)).toMatchObject(REFUSED);
  },
);
