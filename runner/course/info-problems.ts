import type * as z from "zod/mini";
import { nearest } from "../base/nearest.ts";

export type InfoProblem = {
  readonly line: number | undefined;
  /** The name of the exercise whose entry is at fault, when it has one. */
  readonly exercise: string | undefined;
  readonly message: string;
};

export type KeyLocator = (key: string | undefined, entry?: number) => number | undefined;

/** Finds the line of a key, at the top or in the nth entry. The TOML parser keeps no positions. */
export function keyLocator(toml: string): KeyLocator {
  const withoutLongStrings = toml.replace(/("""|''')[\s\S]*?\1/g, (text) => text.replace(/[^\n]/g, ""));
  const lines = withoutLongStrings.split("\n");
  const headers = lines.flatMap((line, index) => (/^\s*\[\[\s*exercises\s*\]\]/.test(line) ? [index] : []));
  return (key, entry) => {
    const start = entry === undefined ? 0 : headers[entry];
    if (start === undefined) return undefined;
    const end = entry === undefined ? undefined : headers[entry + 1];
    const offset = lines
      .slice(start, end)
      .findIndex((line) => /^[\s["']*([^\s="'\]]+)/.exec(line)?.[1] === key);
    if (key !== undefined && offset >= 0) return start + offset + 1;
    return entry === undefined ? undefined : start + 1;
  };
}

const TYPE_WORDS: Record<string, string> = {
  string: "text in quotes",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list in [brackets]",
};

function complaint(issue: z.core.$ZodIssue): string {
  if (issue.input === undefined) return "is missing. Add it";
  switch (issue.code) {
    case "invalid_type":
      return `must be ${TYPE_WORDS[issue.expected] ?? issue.expected}`;
    case "invalid_value":
      return `must be ${issue.values.map((value) => JSON.stringify(value)).join(" or ")}, not ${JSON.stringify(issue.input)}`;
    case "too_small":
      return issue.origin === "string" ? issue.message : `must be at least ${issue.minimum}`;
    case "too_big":
      return `must be at most ${issue.maximum}`;
    default:
      return `${issue.message}, not ${JSON.stringify(issue.input)}`;
  }
}

/** Words a schema's complaint for someone who is looking at info.toml. */
export function explainIssue(
  issue: z.core.$ZodIssue,
  knownKeys: readonly string[],
): { readonly key: string | undefined; readonly message: string }[] {
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => ({
      key,
      message: `"${key}" is not a known key. Did you mean "${nearest(key, knownKeys)}"?`,
    }));
  }
  const key = issue.path[0]?.toString();
  if (key === undefined) return [{ key, message: "Each exercise must be an [[exercises]] table." }];
  return [{ key, message: `"${key}" ${complaint(issue)}.` }];
}
