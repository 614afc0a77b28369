// A kitchen timer stores its settings. Their form has changed twice, and after
// the last update people lost the settings that they had stored before.
//
// Fix `load`, so that it reads all three forms and gives today's `Settings`.
// The field `version` alone says which schema the data must match:
//   no such field   `V1`. One minute becomes 60 `seconds`.
//   2               `V2`. With `sound` on, `volume` is 5. With it off, 0.
//   3               `V3`, which is today's form.
// `V1` data needs both changes. Extra fields are no mistake, and you need not
// keep them. Do not change `data` itself.
//
// `load` never throws. Its errors:
//   - `TooNew`, with the `version`, if that is a whole number above 3. The
//     other fields do not matter: a newer program wrote them.
//   - `Damaged` for all else: data that is not an object, any other `version`
//     (also 1, null or "2"), or data that does not match its schema.
//
// `as` and `!` are not allowed.

// I AM NOT DONE

import { z } from "zod";
import { err, ok, type Result } from "#lib/result";

// Old files never change, so their schemas must not change either.
const V1 = z.object({ minutes: z.int().min(0).max(999), sound: z.boolean() });
const V2 = z.object({
  version: z.literal(2),
  seconds: z.int().min(0),
  sound: z.boolean(),
});
const V3 = z.object({
  version: z.literal(3),
  seconds: z.int().min(0),
  volume: z.int().min(0).max(10),
});

type V1 = z.infer<typeof V1>;
type V2 = z.infer<typeof V2>;
export type Settings = z.infer<typeof V3>;

export type LoadError =
  | { readonly kind: "TooNew"; readonly version: number }
  | { readonly kind: "Damaged" };

// TODO: Write one function from V1 to V2, and one from V2 to Settings.

export function load(data: unknown): Result<Settings, LoadError> {
  // TODO: Read the version first. Then check the data, and bring it up to date.
  const parsed = V3.safeParse(data);
  return parsed.success ? ok(parsed.data) : err({ kind: "Damaged" });
}
