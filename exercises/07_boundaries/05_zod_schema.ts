// Guests answer a party invitation with a web form, which sends every field as
// text. The form is checked with zod, yet the cook has been told that
// everyone is vegetarian, and a box left blank counted as "no children".
//
// Fix the `Rsvp` schema:
//   name         text, trimmed, with at least one character left
//   children     text of digits only, which becomes a number from 0 to 12
//   vegetarian   "true" or "false", which becomes a boolean; false if the field
//                is absent. "" and "maybe" are refused. Whether to take other
//                spellings, such as "yes", is up to you.
// Fields that the schema does not name are dropped.
//
// Then make `readRsvp` return instead of throwing: `Invalid`, with the name of
// every bad field, once each, in any order.
//
// `as` and `!` are not allowed.

// I AM NOT DONE

import { z } from "zod";
import { err, ok, type Result } from "#lib/result";

// TODO: All three fields accept or change things that they should not.
export const Rsvp = z.object({
  name: z.string().min(1).trim(),
  children: z.coerce.number().max(12),
  vegetarian: z.coerce.boolean().default(false),
});

export type Rsvp = z.infer<typeof Rsvp>;

export type Invalid = {
  readonly kind: "Invalid";
  readonly fields: readonly string[];
};

export function readRsvp(form: Record<string, unknown>): Result<Rsvp, Invalid> {
  // TODO: `parse` throws, but a badly filled form is to be expected.
  return ok(Rsvp.parse(form));
}
