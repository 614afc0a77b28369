import { describe, expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { parseCommand, parseSize } from "./04_cli_args.ts";

describe("parseSize", () => {
  test.each([
    ["640x480", 640, 480],
    ["1x4096", 1, 4096],
    ["4096x1", 4096, 1],
  ])("reads %j", (text, width, height) => {
    expect(parseSize(text)).toMatchObject(ok({ width, height }));
  });

  test.each([
    "",
    "640",
    "640x",
    "x480",
    "640X480",
    "640x480x3",
    "640x480x",
    "640x480px",
    "640 x 480",
    "1.5x2",
    "1e3x2",
    "0x10",
    "10x0",
    "4097x10",
    "10x4097",
  ])("refuses %j", (text) => {
    expect(parseSize(text)).toMatchObject(err({ kind: "BadSize", text }));
  });
});

describe("parseCommand", () => {
  /** Splits a line at its spaces, as a shell would, and parses it. */
  function thumbs(line: string) {
    try {
      return parseCommand(line.split(" "));
    } catch (thrown) {
      return `parseCommand threw ${thrown}`;
    }
  }

  test("needs nothing but a file", () => {
    expect(thumbs("cat.png")).toMatchObject(
      ok({
        size: { width: 128, height: 128 },
        force: false,
        files: ["cat.png"],
      }),
    );
  });

  test.each([
    "--size 64x48 --force a.png b.png",
    "--force --size=64x48 a.png b.png",
    "a.png -s 64x48 b.png -f",
  ])("reads: thumbs %s", (line) => {
    expect(thumbs(line)).toMatchObject(
      ok({
        size: { width: 64, height: 48 },
        force: true,
        files: ["a.png", "b.png"],
      }),
    );
  });

  test.each([
    ["-s 32x16 a.png", { width: 32, height: 16 }, false],
    ["-f a.png", { width: 128, height: 128 }, true],
  ])("takes one option without the other: thumbs %s", (line, size, force) => {
    expect(thumbs(line)).toMatchObject(ok({ size, force, files: ["a.png"] }));
  });

  test.each([
    ["--froce a.png", "ERR_PARSE_ARGS_UNKNOWN_OPTION"],
    ["--size big --froce", "ERR_PARSE_ARGS_UNKNOWN_OPTION"],
    ["a.png --size", "ERR_PARSE_ARGS_INVALID_OPTION_VALUE"],
    ["--force=yes a.png", "ERR_PARSE_ARGS_INVALID_OPTION_VALUE"],
  ])("gives BadUsage for: thumbs %s", (line, code) => {
    expect(thumbs(line)).toMatchObject(
      err({ kind: "BadUsage", cause: expect.objectContaining({ code }) }),
    );
  });

  test.each([
    ["--size big a.png", "big"],
    ["--size= a.png", ""],
    ["--size big", "big"],
  ])("gives BadSize for: thumbs %s", (line, text) => {
    expect(thumbs(line)).toMatchObject(err({ kind: "BadSize", text }));
  });

  test("gives NoFiles when no file is named", () => {
    expect(thumbs("--force")).toMatchObject(err({ kind: "NoFiles" }));
    expect(parseCommand([])).toMatchObject(err({ kind: "NoFiles" }));
  });
});
