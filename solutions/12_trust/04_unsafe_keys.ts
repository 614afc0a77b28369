// On a voting site, users name their own polls and choices. Someone voted for
// "constructor", and the count became a piece of text. Then someone made a
// poll called "__proto__", and every object in the server got a new field.
//
// Every string is a good name, and must be treated like any other. Compare
// names exactly: "Soup" is not "soup".
//
// Fix `countVotes`. For each poll, it gives the number of votes for each
// choice. The totals are stored with `JSON.stringify`, so that text must hold
// every poll and choice that got a vote, and nothing else, in any order:
//   {"lunch":{"soup":2,"rice":1}}
//
// Fix `votesFor`. It gives one count, or 0 if the poll or the choice is not
// there. Its `totals` may come from `countVotes` or from `JSON.parse`.
//
// Neither function may change an object that it did not make.
// `as` and `!` are not allowed.

export type Vote = { readonly poll: string; readonly choice: string };

/** For each poll, the number of votes for each choice. */
export type Totals = Record<string, Record<string, number>>;

export function countVotes(votes: readonly Vote[]): Totals {
  // A Map has no special keys. A list of forbidden names would lose votes.
  const polls = new Map<string, Map<string, number>>();
  for (const { poll, choice } of votes) {
    const counts = polls.get(poll) ?? new Map<string, number>();
    counts.set(choice, (counts.get(choice) ?? 0) + 1);
    polls.set(poll, counts);
  }
  // Unlike `=`, `Object.fromEntries` makes a normal field even of "__proto__".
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
