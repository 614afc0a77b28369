// wrong: cupPrice("smal") compiles; the header says three sizes and nothing else
export type Size = string;

export const mostPopular: Size = "medium";

export function cupPrice(size: Size): number {
  if (size === "small") return 2;
  if (size === "medium") return 3;
  return 4;
}
