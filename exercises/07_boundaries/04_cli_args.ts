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

// I AM NOT DONE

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
  // TODO: Read the width and the height.
  return err({ kind: "BadSize", text });
}

export function parseCommand(args: string[]): Result<Command, CommandError> {
  // TODO: Add `--size` and the short forms, and report what goes wrong.
  const { values, positionals } = parseArgs({
    args,
    options: { force: { type: "boolean", default: false } },
    allowPositionals: true,
  });
  return ok({
    size: { width: 128, height: 128 },
    force: values.force,
    files: positionals,
  });
}
