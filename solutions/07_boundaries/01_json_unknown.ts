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
  // With `unknown`, the compiler asks for the `typeof` check of each field. It
  // does not ask for the others, such as the range or "not an array".
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (cause) {
    return err({ kind: "BadJson", cause });
  }
  if (typeof data !== "object" || data === null || Array.isArray(data)) {
    return err({ kind: "NotAnObject" });
  }

  const { hero, health, inventory }: Record<string, unknown> = { ...data };
  if (typeof hero !== "string") {
    return err({ kind: "BadField", field: "hero" });
  }
  if (typeof health !== "number" || health < 0 || health > 100) {
    return err({ kind: "BadField", field: "health" });
  }
  // `Array.isArray` narrows to `any[]`, so this would compile even without the
  // check of the items.
  if (
    !Array.isArray(inventory) ||
    !inventory.every((item) => typeof item === "string")
  ) {
    return err({ kind: "BadField", field: "inventory" });
  }
  // A new object, so that nothing unchecked comes along.
  return ok({ hero, health, inventory });
}
