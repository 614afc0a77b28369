import { describe, expect, test } from "vitest";
import { type Ok, ok } from "#lib/result";
import { type Order, orderCards } from "./11_imports_and_tests.ts";

// describe gives one name to a group of tests.
describe("orderCards", () => {
  // test.each runs the test once for each row. A row is [cards, postage].
  test.each([
    [1, 2],
    [6, 2],
    [25, 0],
  ])("for an order of %i, the postage is %i", (cards, postage) => {
    // toMatchObject looks only at the fields that are listed.
    expect(orderCards(cards).value).toMatchObject({ postage });
  });

  test("gives ok of an Order, with no other fields", () => {
    // toEqual looks at every field.
    expect(orderCards(40)).toEqual(ok({ cards: 40, postage: 0 }));
  });
});

// The functions below are never called: they are for the compiler to check.

// orderCards must give an Ok<Order>.
const _order = (): Ok<Order> => orderCards(1);
// @ts-expect-error the number of cards must be a number, not a string
const _textCards = () => orderCards("1");
