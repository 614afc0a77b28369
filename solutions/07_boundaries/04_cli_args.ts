// `thumbs` makes thumbnails. So far it takes file names and `--force`, and it
// answers a mistyped option with a stack trace. Finish its command line:
//
//   thumbs [--size WIDTHxHEIGHT] [--force] FILE...
//
// `parseSize` reads "640x480": two whole numbers as `parseInteger` reads them,
// each from 1 to 4096, with one small "x" between them. Anything else is
// `BadSize`, with the whole `text`.
//
// `parseCommand` reads the arguments with Node's `parseArgs`, and never throws.
// `-s` is short for `--size`, and `-f` for `--force`. Without them, the size is
// 128x128 and `force` is false. Its errors, the first that applies:
//   - `BadUsage` if `parseArgs` throws, with what it threw as the `cause`
//   - `BadSize` from `parseSize`, also for an empty size
//   - `NoFiles` if no file is named
//
// `as` and `!` are not allowed.

import { parseArgs } from "node:util";
import { type IntRange, parseInteger } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

export type Size = { readonly width: number; readonly height: number };

export type Command = {
  readonly size: Size;
  readonly force: boolean;
  readonly files: readonly string[];
};

export type BadSize = { readonly kind: "BadSize"; readonly text: string };

export type CommandError =
  | { readonly kind: "BadUsage"; readonly cause: unknown }
  | BadSize
  | { readonly kind: "NoFiles" };

const PIXELS: IntRange = { min: 1, max: 4096 };

export function parseSize(text: string): Result<Size, BadSize> {
  const parts = text.split("x");
  if (!isPair(parts)) return err({ kind: "BadSize", text });
  const width = parseInteger(parts[0], PIXELS);
  const height = parseInteger(parts[1], PIXELS);
  if (!width.ok || !height.ok) return err({ kind: "BadSize", text });
  return ok({ width: width.value, height: height.value });
}

function isPair(parts: string[]): parts is [string, string] {
  return parts.length === 2;
}

export function parseCommand(args: string[]): Result<Command, CommandError> {
  const split = splitArgs(args);
  if (!split.ok) return split;
  const { sizeText, force, files } = split.value;

  const size = parseSize(sizeText);
  if (!size.ok) return size;
  if (files.length === 0) return err({ kind: "NoFiles" });
  return ok({ size: size.value, force, files });
}

// Only `parseArgs` can throw inside this `try`, so a bug in `parseSize` is not
// reported as the user's mistake. (A mistake in `options` would be: `parseArgs`
// throws for that too. The tests would show it.)
function splitArgs(
  args: string[],
): Result<{ sizeText: string; force: boolean; files: string[] }, CommandError> {
  try {
    const { values, positionals } = parseArgs({
      args,
      options: {
        // The default is text too, and goes through `parseSize` like any other.
        size: { type: "string", short: "s", default: "128x128" },
        force: { type: "boolean", short: "f", default: false },
      },
      allowPositionals: true,
    });
    return ok({
      sizeText: values.size,
      force: values.force,
      files: positionals,
    });
  } catch (cause) {
    return err({ kind: "BadUsage", cause });
  }
}
