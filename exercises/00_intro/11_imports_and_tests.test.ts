import { describe, expect, test } from "vitest";
import { type Ok, ok } from "#lib/result";
import { firstParameter } from "#lib/testing/types";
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

  test("gives ok(order), with no other fields", () => {
    // toEqual looks at every field.
    expect(orderCards(40)).toEqual(ok({ cards: 40, postage: 0 }));
  });
});

// The functions below are never called: they are for the compiler to check.

// orderCards must take any number, and give an Ok<Order>.
const _order = (cards: number): Ok<Order> => orderCards(cards);
// The number of cards must be a number, and nothing else.
const _cards = (): number => firstParameter(orderCards);
// Both fields of an Order must be numbers.
const _fields = (order: Order): { cards: number; postage: number } => order;
