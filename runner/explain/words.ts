import { distance } from "fastest-levenshtein";
import type { Shape } from "../check/types/type-facts.ts";

const LONGEST_TYPE = 48;
const MOST_LISTED = 5;
const SHORTEST_QUOTE = 24;
/** More does not fit a panel of 12 rows. */
export const LONGEST_EXPLANATION = 220;

export const tick = (code: string): string => `\`${code}\``;

export const clip = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 3)}...` : text;

/** Shortens the quoted code, from the first piece on, until the explanation fits. The advice comes last. */
export function fitted(explanation: string): string {
  let excess = explanation.length - LONGEST_EXPLANATION;
  const shorter = explanation.replace(/`([^`]*)`/g, (_, code: string) => {
    const clipped = clip(code, Math.max(SHORTEST_QUOTE, code.length - excess));
    excess -= code.length - clipped.length;
    return tick(clipped);
  });
  return clip(shorter, LONGEST_EXPLANATION);
}

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

export function list(items: readonly string[], last: "and" | "or"): string {
  if (items.length > MOST_LISTED) return `${items.slice(0, MOST_LISTED - 1).join(", ")} ${last} others`;
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}

/** The name that was probably meant, if one is near enough to be a typing mistake. */
export function closest(name: string, names: readonly string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[_\s-]/g, "");
  const letters = (text: string): string => [...plain(text)].sort().join("");
  const gap = (other: string): number => {
    const edits = distance(plain(name), plain(other));
    return edits === 2 && letters(name) === letters(other) ? 1 : edits;
  };
  const [best] = names.filter((other) => other !== name).sort((a, b) => gap(a) - gap(b));
  return best !== undefined && gap(best) <= Math.min(3, Math.floor(name.length / 4)) ? best : undefined;
}

export async function typeText(shape: Shape): Promise<string> {
  return clip(
    (await shape.text()).replace(/readonly (?=\w+\??:)/g, "").replaceAll("; }", " }"),
    LONGEST_TYPE,
  );
}

/** "a number", "`undefined`" or "a `Person`". */
export async function aType(shape: Shape): Promise<string> {
  if (/^(string|number|bigint|boolean)$/.test(shape.kind)) return `a ${shape.kind}`;
  if (/^(undefined|null|unknown)$/.test(shape.kind)) return tick(shape.kind);
  const text = await typeText(shape);
  return `${/^[aeio]/i.test(text) ? "an" : "a"} ${tick(text)}`;
}

/** Looks a learner's word up in a table, where "constructor" must not be found. */
export function lookUp<T>(table: Readonly<Record<string, T>>, word: string): T | undefined {
  return Object.entries(table).find(([words]) => words.split(" ").includes(word))?.[1];
}
