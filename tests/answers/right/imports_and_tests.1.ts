import type { Ok } from "#lib/result";
import { ok as success } from "#lib/result";

export type Order = { readonly cards: number; readonly postage: number };

export function orderCards(cards: number): Ok<Order> {
  const postage = cards < 10 ? 2 : 0;
  return success({ cards, postage });
}
