// A teacher types in thirty exam marks and presses Save. "Bad mark." She finds
// it, fixes it and presses Save. "Bad mark." Tell her about all of them.
//
// `collect(results)` turns a list of Results into one. If all succeeded, or
// the list is empty, it gives all the values. Otherwise it gives all the
// errors. Either way they keep their order, repeats included. The list is
// readonly: do not change it.
//
// `readMarks(entries)` gives the marks, in order, if `readMark` accepts every
// one. Otherwise it returns, and does not throw, one `AggregateError`, even
// for a single bad mark:
//
// - Its message counts them: "could not read 2 of 30 marks".
// - Its `errors` has an Error for each bad mark, in order, with a message such
//   as "bad mark for Ada", and the error from `readMark` as its `cause`.
//
// Casts (`as`) and `!` are not allowed.

import { mapErr } from "#lib/combinators";
import { type ParseIntError, parseInteger } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

export type Entry = { readonly student: string; readonly text: string };

function readMark(text: string): Result<number, ParseIntError> {
  return parseInteger(text, { min: 0, max: 100 });
}

export function collect<T, E>(
  results: readonly Result<T, E>[],
): Result<T[], E[]> {
  const values: T[] = [];
  const errors: E[] = [];
  for (const result of results) {
    if (result.ok) values.push(result.value);
    else errors.push(result.error);
  }
  return errors.length === 0 ? ok(values) : err(errors);
}

export function readMarks(
  entries: readonly Entry[],
): Result<number[], AggregateError> {
  // The name goes on before collecting: afterwards, an error's place in the
  // list no longer says which entry it came from.
  const marks = entries.map(({ student, text }) =>
    mapErr(
      readMark(text),
      (cause) => new Error(`bad mark for ${student}`, { cause }),
    ),
  );
  return mapErr(collect(marks), (errors) => {
    const count = `${errors.length} of ${entries.length}`;
    return new AggregateError(errors, `could not read ${count} marks`);
  });
}
