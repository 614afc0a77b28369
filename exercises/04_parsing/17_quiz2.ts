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

// I AM NOT DONE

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

export function parseRunName(text: string): Result<RunName, RunNameError> {
  throw new Error("parseRunName is not written yet");
}
