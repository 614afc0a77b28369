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

import { z } from "zod";
import { err, ok, type Result } from "#lib/result";

export const Rsvp = z.object({
  // The steps run in order, so trim before measuring.
  name: z.string().trim().min(1),
  // Check the text before converting it: `Number` makes 0 of "" and of null.
  children: z
    .string()
    .regex(/^\d+$/)
    .transform(Number)
    .pipe(z.number().max(12)),
  // `stringbool` reads the word. `coerce.boolean` only asks if there is one.
  vegetarian: z.stringbool().default(false),
});

export type Rsvp = z.infer<typeof Rsvp>;

export type Invalid = {
  readonly kind: "Invalid";
  readonly fields: readonly string[];
};

export function readRsvp(form: Record<string, unknown>): Result<Rsvp, Invalid> {
  const parsed = Rsvp.safeParse(form);
  if (parsed.success) return ok(parsed.data);
  // A field can have several issues. `fieldErrors` groups them by its name.
  const { fieldErrors } = z.flattenError(parsed.error);
  return err({ kind: "Invalid", fields: Object.keys(fieldErrors) });
}
