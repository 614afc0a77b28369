// A library's opening hours are edited by many people: "mon", "MONDAY", "Sep".
// After the parser there should be one spelling of each name, and the compiler
// should know them all, so that a typo such as "Munday" does not build.
//
// 1. Narrow the types. `Weekday` must be the union of the seven names and
//    `Month` of the twelve. Make them from the lists, so that no name is
//    written twice. `opensAt` then compiles as it stands.
// 2. Write `parseName`, which serves both lists. It accepts a whole name or
//    exactly its first three letters, in any letter case, and gives the name as
//    the list spells it: "mON" is "Monday". All else, such as "thurs",
//    "septem", "mo" or " mon", is `UnknownName` with the `text` as given.
//
// Casts and `!` assertions are forbidden. `as const` is not a cast: use it.

import { err, ok, type Result } from "#lib/result";

// `as const` keeps the exact names in the type, so each list is both the data
// that the parser searches and the source of the union.
const WEEKDAYS = [
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
  "Sunday",
] as const;

const MONTHS = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
] as const;

export type Weekday = (typeof WEEKDAYS)[number];
export type Month = (typeof MONTHS)[number];

export type NameError = { readonly kind: "UnknownName"; readonly text: string };

function parseName<Name extends string>(
  names: readonly Name[],
  text: string,
): Result<Name, NameError> {
  const wanted = text.toLowerCase();
  for (const name of names) {
    const long = name.toLowerCase();
    // Returning the list's own item, never the text, is why no cast is needed.
    if (wanted === long || wanted === long.slice(0, 3)) return ok(name);
  }
  return err({ kind: "UnknownName", text });
}

export function parseWeekday(text: string): Result<Weekday, NameError> {
  return parseName(WEEKDAYS, text);
}

export function parseMonth(text: string): Result<Month, NameError> {
  return parseName(MONTHS, text);
}

/** The hour at which the doors open. */
export function opensAt(day: Weekday, hours: Record<Weekday, number>): number {
  // This is sure to find a number only if `Weekday` is one of seven names.
  return hours[day];
}
