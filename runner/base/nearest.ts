import { distance } from "fastest-levenshtein";

/** The candidate that `word` was most likely meant to be. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  const cost = (candidate: string): number => {
    const edits = distance(typed, candidate.toLowerCase());
    // An abbreviation is many edits away from its word, and still the best guess after a one-letter mistake.
    return typed.length > 2 && candidate.toLowerCase().includes(typed) ? Math.min(edits, 1.5) : edits;
  };
  return candidates.toSorted((a, b) => cost(a) - cost(b))[0];
}
