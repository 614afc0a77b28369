// A game keeps its saves as JSON, and players edit them. `loadSave` compiles
// with no error, because `JSON.parse` returns `any`. The crash comes three
// screens later, when the inventory turns out to be the number 7.
//
// Make `loadSave` check what it reads. It never throws:
//   - Text that is not JSON: `BadJson`, with what was thrown as the `cause`.
//   - JSON that is not an object (null and arrays are not): `NotAnObject`.
//   - A field that is missing or wrong: `BadField`, naming the first of
//       hero        a string, which may be empty
//       health      a number from 0 to 100, fractions included
//       inventory   an array, with nothing but strings in it
//   - Otherwise ok, with these three fields and no others. Convert nothing:
//     "50" is not a number.
//
// `as`, `!` and zod are not allowed.

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

export type Save = {
  readonly hero: string;
  readonly health: number;
  readonly inventory: readonly string[];
};

export type SaveError =
  | { readonly kind: "BadJson"; readonly cause: unknown }
  | { readonly kind: "NotAnObject" }
  | { readonly kind: "BadField"; readonly field: keyof Save };

export function loadSave(text: string): Result<Save, SaveError> {
  // TODO: Give `data` the type `unknown`, then prove that it is a Save.
  const data = JSON.parse(text);
  return ok(data);
}
