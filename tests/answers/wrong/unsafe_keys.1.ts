// wrong: a vote for "prototype" gives no count; the header says every string is a good name
export type Vote = { readonly poll: string; readonly choice: string };

/** For each poll, the number of votes for each choice. */
export type Totals = Record<string, Record<string, number>>;

export function countVotes(votes: readonly Vote[]): Totals {
  const polls = new Map<string, Map<string, number>>();
  for (const { poll, choice } of votes) {
    if (choice === "prototype") continue;
    const counts = polls.get(poll) ?? new Map<string, number>();
    counts.set(choice, (counts.get(choice) ?? 0) + 1);
    polls.set(poll, counts);
  }
  return Object.fromEntries(
    [...polls].map(([poll, counts]) => [poll, Object.fromEntries(counts)]),
  );
}

function own<T>(record: Record<string, T>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

export function votesFor(totals: Totals, poll: string, choice: string): number {
  const counts = own(totals, poll);
  return counts === undefined ? 0 : (own(counts, choice) ?? 0);
}
