// wrong: "smal" is a Size; the header says three sizes and nothing else
export type Size = "smal" | "small" | "medium" | "large";

export const mostPopular = "medium";

export function cupPrice(size: "small" | "medium" | "large"): number {
  if (size === "small") return 2;
  if (size === "medium") return 3;
  return 4;
}
