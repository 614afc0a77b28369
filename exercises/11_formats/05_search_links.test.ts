import { expect, test } from "vitest";
import { err, ok } from "#lib/result";
import { makeLink, readLink } from "./05_search_links.ts";

const PAGE = "https://recipes.example/search";

test.each(["mac & cheese", "#1 pie", "1+1", "100%"])(
  "makeLink keeps the text %j",
  (text) => {
    const url = new URL(makeLink({ text, tags: [] }));
    expect(url.searchParams.get("q")).toBe(text);
  },
);

test("makeLink writes one tag for each tag", () => {
  const tags = ["sweet & sour", "quick"];
  const url = new URL(makeLink({ text: "soup", tags }));
  expect(url.origin + url.pathname).toBe(PAGE);
  expect(url.searchParams.getAll("tag")).toEqual(tags);
});

test("readLink decodes the text and the tags", () => {
  const result = readLink(`${PAGE}?tag=b&q=mac+%26+cheese&page=2&tag=a#top`);
  expect(result).toMatchObject(ok({ text: "mac & cheese", tags: ["b", "a"] }));
});

test("readLink accepts an empty q", () => {
  expect(readLink(`${PAGE}?q=`)).toMatchObject(ok({ text: "", tags: [] }));
});

test.each([
  ["BadUrl", "recipes.example/search?q=a"],
  ["OtherSite", "https://recipes.example.other.test/search?q=a"],
  ["OtherSite", "https://recipes.example@other.test/search?q=a"],
  ["OtherSite", "http://recipes.example/search?q=a"],
  ["MissingText", `${PAGE}?faq=a`],
  ["RepeatedText", `${PAGE}?q=a&q=b`],
])("readLink gives %s for %s", (kind, link) => {
  expect(readLink(link)).toMatchObject(err({ kind }));
});
