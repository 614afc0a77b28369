import { stripVTControlCharacters } from "node:util";

/** Text from a user, with nothing left in it that a terminal would obey. Line breaks stay. */
export function safeText(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/\r\n?/g, "\n")
    .replaceAll("\t", "  ")
    .replace(/(?!\n)[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, "?");
}

/** The same, on one line. */
export function safeLine(text: string): string {
  return safeText(text).replace(/\s*\n\s*/g, " ");
}
