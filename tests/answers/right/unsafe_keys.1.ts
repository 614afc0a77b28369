// right: counts in objects that have no prototype
export type Vote = { readonly poll: string; readonly choice: string };

/** For each poll, the number of votes for each choice. */
export type Totals = Record<string, Record<string, number>>;

export function countVotes(votes: readonly Vote[]): Totals {
  const totals: Totals = Object.create(null);
  for (const { poll, choice } of votes) {
    const counts: Record<string, number> = totals[poll] ?? Object.create(null);
    counts[choice] = (counts[choice] ?? 0) + 1;
    totals[poll] = counts;
  }
  return totals;
}

function own<T>(record: Record<string, T>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

export function votesFor(totals: Totals, poll: string, choice: string): number {
  const counts = own(totals, poll);
  return counts === undefined ? 0 : (own(counts, choice) ?? 0);
}
