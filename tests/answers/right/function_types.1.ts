export type Discount = (old: number) => number;

export const halfPrice: Discount = (price) => price / 2;

export type Tag = { before: number; after: number };

export function priceTags(prices: number[], discount: Discount): readonly Tag[] {
  const tags = [];
  for (const before of prices) {
    tags.push({ before, after: discount(before), sale: true });
  }
  return tags;
}
