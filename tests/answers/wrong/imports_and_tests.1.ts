// wrong: orderCards(10) has a postage of 2; the header says 0
import { type Ok, ok } from "#lib/result";

export type Order = { readonly cards: number; readonly postage: number };

export function orderCards(cards: number): Ok<Order> {
  const postage = cards > 10 ? 0 : 2;
  return ok({ cards, postage });
}
