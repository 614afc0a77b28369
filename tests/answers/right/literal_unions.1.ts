const PRICES = { small: 2, medium: 3, large: 4 };
export type Size = keyof typeof PRICES;

export const mostPopular: Size = "medium";

export function cupPrice(size: Size): number {
  return PRICES[size];
}
