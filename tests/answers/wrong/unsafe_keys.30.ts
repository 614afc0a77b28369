// wrong: "Soup" and "soup" are merged; the header says every choice that got a vote
export type Vote = { readonly poll: string; readonly choice: string };

/** For each poll, the number of votes for each choice. */
export type Totals = Record<string, Record<string, number>>;

export function countVotes(votes: readonly Vote[]): Totals {
  const totals = new Map<string, Map<string, number>>();
  for (const { poll, choice } of votes) {
    const counts = totals.get(poll) ?? new Map<string, number>();
    const key = [...counts.keys()].find((k) => k.toLowerCase() === choice.toLowerCase()) ?? choice;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    totals.set(poll, counts);
  }
  return Object.fromEntries([...totals].map(([poll, counts]) => [poll, Object.fromEntries(counts)]));
}

export function votesFor(totals: Totals, poll: string, choice: string): number {
  if (!Object.hasOwn(totals, poll)) return 0;
  const counts = totals[poll];
  if (counts === undefined || !Object.hasOwn(counts, choice)) return 0;
  return counts[choice] ?? 0;
}
