// A parking app needs a parser for times such as "1h30m". There are five to
// choose from, in duration_parsers.ts in this folder. All five pass the two
// cases below, and each one has a different bug.
//
// This time you write the tests. Read the parsers, but do not change them. Add
// cases until every parser gets at least one case wrong.
//
// The `expected` of each case must follow these rules:
//   - The input is hours ("2h"), minutes ("45m"), or both in that order
//     ("1h30m"). Nothing else is allowed, not even a space.
//   - Each number has one or two digits. Hours go from 0 to 99, and minutes
//     from 0 to 59. A zero in front is fine, as in "05m".
//   - For such an input, `expected` is the total number of minutes. For any
//     other input, it is "refused".

// I AM NOT DONE

export type Case = {
  readonly input: string;
  readonly expected: number | "refused";
};

export const cases: readonly Case[] = [
  { input: "1h30m", expected: 90 },
  { input: "1h75m", expected: "refused" },
  // TODO: Add cases that show the five bugs.
];
