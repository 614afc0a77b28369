import { expect, test } from "vitest";
import { atlas, fullTitle } from "./04_object_types.ts";

test("a book with a subtitle shows both parts", () => {
  const book = { id: 2, title: "Bread", subtitle: "A Short History" };
  expect(fullTitle(book)).toBe("Bread: A Short History");
});

test("a book without a subtitle shows only its title", () => {
  expect(fullTitle({ id: 3, title: "Bread" })).toBe("Bread");
  expect(fullTitle(atlas)).toBe("World Atlas");
});

// The functions below are never called: they are for the compiler to check.

// A Book must be able to have a subtitle.
const _subtitle = (subtitle: string) =>
  fullTitle({ id: 4, title: "Maps", subtitle });
// The id must be a number.
const _id = (): number => atlas.id;
// The title must be a string.
const _title = (): string => atlas.title;

function _change(title: string) {
  // Code must be able to change the title.
  atlas.title = title;
  // @ts-expect-error the id must be readonly
  atlas.id = 1;
}

// @ts-expect-error every Book must have an id
const _noId = () => fullTitle({ title: "Maps" });
// @ts-expect-error every Book must have a title
const _noTitle = () => fullTitle({ id: 4 });
// @ts-expect-error a subtitle must be a string, not a number
const _numberSubtitle = () => fullTitle({ id: 4, title: "Maps", subtitle: 2 });
