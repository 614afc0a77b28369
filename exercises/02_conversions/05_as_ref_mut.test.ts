import { describe, expect, test } from "vitest";
import {
  byteCount,
  charCount,
  longest,
  squareInPlace,
} from "./05_as_ref_mut.ts";

describe.each([
  ["Café au lait", 12, 13],
  ["🦊", 1, 4],
  ["5 €", 3, 5],
  ["👍🏽", 2, 8], // a thumb, then a skin tone: two code points
  ["", 0, 0],
])("%j", (text, characters, bytes) => {
  test(`has a character count of ${characters}`, () => {
    expect(charCount(text)).toBe(characters);
  });

  test(`has a byte count of ${bytes}`, () => {
    expect(byteCount(text)).toBe(bytes);
  });
});

describe("longest", () => {
  test("takes a readonly list, and keeps the type of its items", () => {
    const posts: readonly { text: string; author: string }[] = [
      { text: "Hi", author: "Ana" },
      { text: "Good morning", author: "Bo" },
      { text: "Hello", author: "Cy" },
    ];
    expect(longest(posts)?.author).toBe("Bo");
  });

  test("goes by characters, so three letters beat two emoji", () => {
    expect(longest([{ text: "🦊🦊" }, { text: "fox" }])?.text).toBe("fox");
  });

  test("gives the first in a tie", () => {
    expect(longest([{ text: "tea" }, { text: "pot" }])?.text).toBe("tea");
  });

  test("gives an item even if its text is empty", () => {
    expect(longest([{ text: "", id: 7 }])?.id).toBe(7);
  });

  test("gives undefined for an empty list", () => {
    expect(longest([])).toBeUndefined();
  });

  test("leaves the caller's list in its order", () => {
    const notes = [{ text: "bb" }, { text: "a" }, { text: "ccc" }];
    longest(notes);
    expect(notes.map((note) => note.text)).toEqual(["bb", "a", "ccc"]);
  });
});

interface Post {
  readonly text: string;
  readonly likes: number;
}

// These are never called: they are here for the compiler to check.
// @ts-expect-error longest must not take items that have no text
const _noText = () => longest([{ title: "Untitled" }]);
// @ts-expect-error longest must not take items whose text is not a string
const _numberText = () => longest([{ text: 7 }]);
// @ts-expect-error longest must not take items whose text may be missing
const _maybeText = (items: { text?: string }[]) => longest(items);
// @ts-expect-error longest must not take items whose text is undefined
const _undefinedText = () => longest([{ text: undefined }]);
// @ts-expect-error longest must not take items whose text is null
const _nullText = () => longest([{ text: null }]);
// @ts-expect-error longest must not take undefined as an item
const _undefinedItem = () => longest([undefined]);
// @ts-expect-error longest must not take null as an item
const _nullItem = () => longest([null]);
// @ts-expect-error longest must not take items whose text is an array
const _arrayText = () => longest([{ text: ["a"] }]);
// @ts-expect-error longest must not take plain strings, which have no text
const _strings = () => longest(["a"]);
// longest must take any items with a text, such as those of an interface.
const _posts = (posts: Post[]): Post | undefined => longest(posts);
// @ts-expect-error the type of the result must say that it may be undefined
const _sure = (posts: Post[]): Post => longest(posts);
// The parameter of squareInPlace must be a box that may be changed.
const _change = (box: Parameters<typeof squareInPlace>[0]) => box.value++;

test.each([
  [3, 9],
  [-5, 25],
])("squareInPlace changes a boxed %i to %i", (value, squared) => {
  const box = { value };
  squareInPlace(box);
  expect(box.value).toBe(squared);
});
