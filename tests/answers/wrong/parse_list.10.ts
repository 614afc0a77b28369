// wrong: a parser that refuses a repeat, on "a,b,a", gives index 0; the header says the item's index, 2
import { parseDecimal, parseInteger } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

/** Any function that reads a `T` from text, or fails with an `E`. */
export type Parser<T, E> = (text: string) => Result<T, E>;

export type ListError<E> = {
  readonly kind: "BadItem";
  readonly index: number;
  readonly cause: E;
};

export function listOf<Item, Cause>(separator: string, parseItem: Parser<Item, Cause>): Parser<Array<Item>, ListError<Cause>> {
  return (text) => {
    const items: Item[] = [];
    const pieces = text === "" ? [] : text.split(separator);
    for (const piece of pieces) {
      const item = parseItem(piece);
      if (!item.ok) return err({ kind: "BadItem", index: pieces.indexOf(piece), cause: item.error });
      items.push(item.value);
    }
    return ok(items);
  };
}

export const parseIds = listOf(",", parseInteger);
export const parseWeights = listOf(";", parseDecimal);
export const parseShelves = listOf("/", parseIds);
