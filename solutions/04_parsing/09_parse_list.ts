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

import { parseDecimal, parseInteger } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

/** Any function that reads a `T` from text, or fails with an `E`. */
export type Parser<T, E> = (text: string) => Result<T, E>;

export type ListError<E> = {
  readonly kind: "BadItem";
  readonly index: number;
  readonly cause: E;
};

// What comes out is a `Parser` like the one that went in, so lists can nest.
export function listOf<T, E>(
  separator: string,
  parseItem: Parser<T, E>,
): Parser<T[], ListError<E>> {
  return (text) => {
    // Splitting "" gives one empty piece, not none.
    if (text === "") return ok([]);

    // A loop rather than `map`, which cannot stop at the first failure.
    const items: T[] = [];
    for (const [index, piece] of text.split(separator).entries()) {
      const item = parseItem(piece);
      if (!item.ok) return err({ kind: "BadItem", index, cause: item.error });
      items.push(item.value);
    }
    return ok(items);
  };
}

export const parseIds = listOf(",", parseInteger);
export const parseWeights = listOf(";", parseDecimal);
export const parseShelves = listOf("/", parseIds);
