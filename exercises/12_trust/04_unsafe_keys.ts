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

// I AM NOT DONE

export type Vote = { readonly poll: string; readonly choice: string };

/** For each poll, the number of votes for each choice. */
export type Totals = Record<string, Record<string, number>>;

export function countVotes(votes: readonly Vote[]): Totals {
  // TODO: `{}` is not really empty. Count in something that is.
  const totals: Totals = {};
  for (const { poll, choice } of votes) {
    const counts = totals[poll] ?? {};
    counts[choice] = (counts[choice] ?? 0) + 1;
    totals[poll] = counts;
  }
  return totals;
}

export function votesFor(totals: Totals, poll: string, choice: string): number {
  // TODO: This also finds what an object inherits.
  return totals[poll]?.[choice] ?? 0;
}
