import { inspect } from "node:util";

/** A class whose instances are Ts, whatever its constructor takes. */
type ClassOf<T> = new (...args: never[]) => T;

function show(link: unknown): string {
  return link instanceof Error ? String(link) : inspect(link);
}

export function chain(error: unknown): unknown[] {
  return walk(error, []);
}

export function formatChain(error: unknown): string {
  return chain(error).map((link, i) => (i ? "  caused by: " : "") + show(link).replace(/\r?\n/g, " ")).join("\n");
}

export function findCause<T extends Error>(
  error: unknown,
  type: ClassOf<T>,
): T | undefined {
  return chain(error).find((link): link is T => link instanceof type);
}
function walk(link: unknown, before: unknown[]): unknown[] {
  if (link === undefined || before.includes(link)) return before;
  before.push(link);
  return link instanceof Error ? walk(link.cause, before) : before;
}
