import type { Exercise } from "../../course/course.ts";

/** A reason to check by hand. Without an exercise, it is about the whole submission. */
export type Note = { readonly exercise?: Exercise; readonly reason: string };

const MOST_NAMED = 5;

export function someOf(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  return names.slice(0, MOST_NAMED).join(", ") + more;
}

/** A line for each reason, after the names of the exercises that it is true of. */
export function linesOf(notes: readonly Note[]): string[] {
  return [...new Set(notes.map(({ reason }) => reason))].map((reason) => {
    const names = notes.flatMap((note) =>
      note.reason === reason && note.exercise ? note.exercise.name : [],
    );
    return names.length > 0 ? `${[...new Set(names)].join(", ")}: ${reason}` : reason;
  });
}
