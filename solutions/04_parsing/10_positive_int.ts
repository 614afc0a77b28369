// A ticket shop answers every bad quantity with "invalid quantity", and its
// support desk is tired of asking people what they typed. Let each error carry
// the facts, and make the sentence from them afterwards.
//
//   kind           carries        message
//   Empty          nothing        enter a quantity
//   InvalidNumber  text: string   could not read "two" as a whole number
//   NotPositive    value: number  the quantity must be at least 1, not -3
//
// `parseQuantity` already tells the three apart: `Empty` for "",
// `InvalidNumber` for all else that `parseInteger` refuses, and `NotPositive`
// for 0 and below. Finish the type, fill in the data, and write the messages.
// You may add the quotes yourself, or use `JSON.stringify`.
//
// The type must be exact: an error cannot be made without its own data, and has
// no field that belongs to another kind.
//
// `as` casts and `!` assertions are forbidden.

import { parseInteger } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

// One member for each kind, rather than one object with optional fields, so
// that checking `kind` proves which data is there.
export type QuantityError =
  | { readonly kind: "Empty" }
  | { readonly kind: "InvalidNumber"; readonly text: string }
  | { readonly kind: "NotPositive"; readonly value: number };

export function parseQuantity(text: string): Result<number, QuantityError> {
  if (text === "") return err({ kind: "Empty" });

  const parsed = parseInteger(text);
  if (!parsed.ok) return err({ kind: "InvalidNumber", text });
  const { value } = parsed;
  if (value < 1) return err({ kind: "NotPositive", value });
  return ok(value);
}

export function messageFor(error: QuantityError): string {
  switch (error.kind) {
    case "Empty":
      return "enter a quantity";
    case "InvalidNumber":
      return `could not read "${error.text}" as a whole number`;
    case "NotPositive":
      return `the quantity must be at least 1, not ${error.value}`;
  }
}
