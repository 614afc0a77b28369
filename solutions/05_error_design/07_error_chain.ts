// Each layer of a backup tool wraps the error from the layer below, so the
// real reason can be any number of causes down. The tool looks only one down.
//
// `chain(error)` lists the error, its cause, the cause of that, and so on.
// - Only an Error has a cause to follow. Any other value, even 0, "" or null,
//   is listed and ends the chain. `undefined` ends it and is never listed.
// - Careless code can make an error its own cause, directly or not. Stop
//   before listing the same object twice. Equal messages are not a repeat.
// - No test has a chain much longer than a thousand links.
//
// `formatChain(error)` starts a line for each link, as `show` writes it, with
// "  caused by: " before all but the first, and no newline at the end:
//
//   Error: backup failed
//     caused by: Error: could not copy photos
//     caused by: DiskFullError: 512 bytes short
//
// If a link's own text has newlines, you may keep them or replace them.
//
// `findCause(error, type)` gives the first link, starting with the error
// itself, that is an instance of the class `type`, or else undefined.
//
// Casts (`as`) and `!` are not allowed.

import { inspect } from "node:util";

/** A class whose instances are Ts, whatever its constructor takes. */
type ClassOf<T> = new (...args: never[]) => T;

function show(link: unknown): string {
  return link instanceof Error ? String(link) : inspect(link);
}

// The only function that reads `cause`: the other two are safe from cycles
// because this one is.
export function chain(error: unknown): unknown[] {
  const links = new Set<unknown>();
  let link = error;
  while (link !== undefined && !links.has(link)) {
    links.add(link);
    link = link instanceof Error ? link.cause : undefined;
  }
  return [...links];
}

export function formatChain(error: unknown): string {
  return chain(error).map(show).join("\n  caused by: ");
}

export function findCause<T extends Error>(
  error: unknown,
  type: ClassOf<T>,
): T | undefined {
  for (const link of chain(error)) {
    if (link instanceof type) return link;
  }
  return undefined;
}
