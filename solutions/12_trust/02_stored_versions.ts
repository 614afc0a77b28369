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

// Each step goes up one version. Version 4 will need one new step, and these
// two will stay as they are.
function toV2({ minutes, sound }: V1): V2 {
  return { version: 2, seconds: minutes * 60, sound };
}

function toV3({ seconds, sound }: V2): Settings {
  return { version: 3, seconds, volume: sound ? 5 : 0 };
}

export function load(data: unknown): Result<Settings, LoadError> {
  if (typeof data !== "object" || data === null) {
    return err({ kind: "Damaged" });
  }
  // Trying each schema in turn would be a guess: V1 does not look at `version`,
  // so it could accept a damaged or a newer file.
  const version = "version" in data ? data.version : undefined;
  if (typeof version === "number" && Number.isInteger(version) && version > 3) {
    return err({ kind: "TooNew", version });
  }
  const parsed = schemaFor(version).safeParse(data);
  return parsed.success ? ok(parsed.data) : err({ kind: "Damaged" });
}

function schemaFor(version: unknown): z.ZodType<Settings> {
  if (version === undefined) return V1.transform(toV2).transform(toV3);
  if (version === 2) return V2.transform(toV3);
  // V3 refuses every version but 3.
  return V3;
}
