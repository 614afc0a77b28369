// Quiz: a crash-test lab names each run like "AB123_XY_FTM27_99Q0001", and
// thousands of the names were typed by hand. Write `parseRunName`.
//
//   AB    maker     2 letters
//   123   project   3 digits, then "_"
//   XY    carClass  2 letters, then "_"
//   FT    barrier   2 letters
//   M     position  "L", "M" or "R": where the car is hit
//   27    speed     2 digits, then "_"
//   99    country   2 digits
//   Q     engine    1 letter
//   0001  version   4 or 5 digits, and then the name ends
//
// Letters are the capitals A to Z, and digits are 0 to 9. `speed` and `version`
// become numbers. The other fields are codes and stay text, zeros and all.
// `original` is the whole name as it was given.
//
// An editor will underline the mistake, so an error gives the `index`, counted
// from 0, of the first place where the name goes wrong: `UnexpectedChar`, with
// the character `found` there, or `UnexpectedEnd` if the text stops there too
// soon. "AB1x3" is `UnexpectedChar` at 3, and "AB1" is `UnexpectedEnd` at 3.
// `found` is a whole character, even one such as "🚗" whose `length` is 2.
//
// `as` casts and `!` assertions are forbidden.

import { err, ok, type Result } from "#lib/result";

const POSITIONS = ["L", "M", "R"] as const;

export type RunName = {
  readonly original: string;
  readonly maker: string;
  readonly project: string;
  readonly carClass: string;
  readonly barrier: string;
  readonly position: (typeof POSITIONS)[number];
  readonly speed: number;
  readonly country: string;
  readonly engine: string;
  readonly version: number;
};

export type RunNameError =
  | {
      readonly kind: "UnexpectedChar";
      readonly index: number;
      readonly found: string;
    }
  | { readonly kind: "UnexpectedEnd"; readonly index: number };

/** In a layout, "A" is any letter, "9" is any digit, and "_" is itself. */
function fits(char: string, symbol: string): boolean {
  if (symbol === "A") return /[A-Z]/.test(char);
  if (symbol === "9") return /\d/.test(char);
  return char === symbol;
}

/** Follows `layout` from `start`, and gives the index where it had to stop. */
function follow(text: string, start: number, layout: string): number {
  let index = start;
  for (const symbol of layout) {
    if (!fits(text.charAt(index), symbol)) break;
    index += 1;
  }
  return index;
}

function failAt(text: string, index: number): Result<never, RunNameError> {
  // Spreading cuts by character, where `text[index]` would halve an emoji.
  const found = [...text][index];
  return found === undefined
    ? err({ kind: "UnexpectedEnd", index })
    : err({ kind: "UnexpectedChar", index, found });
}

// One regular expression could say whether a name is right, but not where it
// goes wrong. Walking a picture of the name can, and once the walk is over,
// every field is at a known offset.
export function parseRunName(text: string): Result<RunName, RunNameError> {
  const middle = follow(text, 0, "AA999_AA_AA");
  if (middle < 11) return failAt(text, middle);

  const position = POSITIONS.find((letter) => letter === text[11]);
  if (position === undefined) return failAt(text, 11);

  // The walk may stop one short, at 22, but only if the text ends there too.
  const end = follow(text, 12, "99_99A99999");
  if (end < 22 || end < text.length) return failAt(text, end);

  return ok({
    original: text,
    maker: text.slice(0, 2),
    project: text.slice(2, 5),
    carClass: text.slice(6, 8),
    barrier: text.slice(9, 11),
    position,
    speed: Number(text.slice(12, 14)),
    country: text.slice(15, 17),
    engine: text.slice(17, 18),
    version: Number(text.slice(18)),
  });
}
