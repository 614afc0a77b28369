// wrong: priceTags([1], () => 0) gives after: 1; the header says what the discount gives, 0
export type Discount = (price: number) => number;

export const halfPrice: Discount = (price) => price / 2;

export type Tag = { before: number; after: number };

export function priceTags(prices: number[], discount: Discount): Tag[] {
  return prices.map((price) => ({ before: price, after: discount(price) || price }));
}
