import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { type Color, parseColor } from "./08_parse_color.ts";

test.each([
  ["255,128,0", 255, 128, 0],
  ["0,0,255", 0, 0, 255],
  [" 12, 34 ,56 ", 12, 34, 56],
])("reads %j", (text, red, green, blue) => {
  expect(parseColor(text)).toMatchObject(ok({ red, green, blue }));
});

test.each(["", "255", "255,128", "1,2,3,4", "1,2,3,", "x,y"])(
  "%j is BadLen",
  (text) => {
    expect(parseColor(text)).toMatchObject(err({ kind: "BadLen" }));
  },
);

test.each([
  ["256,0,0", "red", "PosOverflow"],
  ["0,256,0", "green", "PosOverflow"],
  ["0,0,256", "blue", "PosOverflow"],
  ["-1,0,0", "red", "InvalidDigit"],
  ["0,12px,0", "green", "InvalidDigit"],
  ["0,1 2,0", "green", "InvalidDigit"],
  ["0,0,", "blue", "Empty"],
])("%j blames %s, with the cause %s", (text, channel, kind) => {
  expect(parseColor(text)).toMatchObject(
    err({ kind: "BadChannel", channel, cause: { kind } }),
  );
});

test("the cause is the whole error from parseInteger", () => {
  const cause = {
    kind: "InvalidDigit",
    message: "invalid digit found in string",
  };
  expect(parseColor("0,0,ff")).toMatchObject(
    err({ kind: "BadChannel", channel: "blue", cause }),
  );
});

test.each([
  ["x,y,z", "red"],
  ["0,999,z", "green"],
])("of several bad channels in %j, blames the first: %s", (text, channel) => {
  expect(parseColor(text)).toMatchObject(err({ channel }));
});

test("to the compiler too, a channel is one of the three names", () => {
  const result = parseColor("0,x,0");
  const channel: keyof Color | undefined =
    !result.ok && result.error.kind === "BadChannel"
      ? result.error.channel
      : undefined;
  expect(channel).toBe("green");
});
