import { expect, test } from "vitest";
import { firstParameter } from "#lib/testing/types";
import { atlas, type Book, fullTitle } from "./04_object_types.ts";

test("a book with a subtitle shows both parts", () => {
  const book = { id: 2, title: "Bread", subtitle: "A Short History" };
  expect(fullTitle(book)).toBe("Bread: A Short History");
});

test("a second call gives the same title", () => {
  const book = { id: 2, title: "Bread", subtitle: "A Short History" };
  fullTitle(book);
  expect(fullTitle(book)).toBe("Bread: A Short History");
});

test("a book without a subtitle shows only its title", () => {
  expect(fullTitle({ id: 3, title: "Bread" })).toBe("Bread");
  expect(fullTitle(atlas)).toBe("World Atlas");
});

// The functions below are never called: they are for the compiler to check.

function _make(id: number, title: string, subtitle: string) {
  // A Book must allow any number as its id, and any string as its title.
  const _short: Book = { id, title };
  // A Book must allow any string as its subtitle.
  const _long: Book = { id, title, subtitle };
}

// Every Book must have an id that is a number, and nothing else.
const _id = (book: Book): number => book.id;
// Every Book must have a title that is a string, and nothing else.
const _title = (book: Book): string => book.title;
// A subtitle must be a string, or be left out. Nothing else is allowed.
const _subtitle = (book: Book): { subtitle?: string } => book;

function _change(book: Book, title: string) {
  // Code must be able to change the title.
  book.title = title;
  // @ts-expect-error the id must be readonly
  book.id = 1;
}

// fullTitle must take any Book, and give a string.
const _fullTitle = (book: Book): string => fullTitle(book);
// fullTitle must ask for a Book, and nothing else.
const _onlyBooks = (): Book => firstParameter(fullTitle);
