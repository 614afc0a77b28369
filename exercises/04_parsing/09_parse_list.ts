// A post office's files are full of lists: ids as "1,2,3", weights as
// "1.5;2.5;3.5", and shelves of ids as "1,2/3,4". One loop can read them all,
// if it is told how to read one item.
//
// `listOf` takes a separator and a parser for one item, and returns a parser
// for a list. Make it generic, so that it works with any item parser and keeps
// both its value type and its error type. Then write it:
//
// - "" is the empty list, and the item parser is not called.
// - Any other text is cut at each separator. The item parser is given each
//   piece as it is, untrimmed and even if empty, and no other argument.
// - The first item that fails ends the work: later ones are not parsed. The
//   error is `BadItem`, with the item's `index`, counted from 0, and its error
//   as the `cause`.
//
// `as` casts and `!` assertions are forbidden.

// I AM NOT DONE

import { type ParseIntError, parseDecimal, parseInteger } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

/** Any function that reads a `T` from text, or fails with an `E`. */
export type Parser<T, E> = (text: string) => Result<T, E>;

export type ListError<E> = {
  readonly kind: "BadItem";
  readonly index: number;
  readonly cause: E;
};

// TODO: This signature suits only integers, so `parseWeights` and
// `parseShelves` do not compile.
export function listOf(
  separator: string,
  parseItem: Parser<number, ParseIntError>,
): Parser<number[], ListError<ParseIntError>> {
  return (text) => {
    // TODO: Parse the items.
    return ok([]);
  };
}

export const parseIds = listOf(",", parseInteger);
export const parseWeights = listOf(";", parseDecimal);
export const parseShelves = listOf("/", parseIds);
