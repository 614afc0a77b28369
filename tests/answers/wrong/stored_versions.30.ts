// wrong: undefined throws; the header says never throws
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

function toV2(old: V1): V2 {
  return { version: 2, seconds: old.minutes * 60, sound: old.sound };
}
function toV3(old: V2): Settings {
  return { version: 3, seconds: old.seconds, volume: old.sound ? 5 : 0 };
}

export function load(data: unknown): Result<Settings, LoadError> {
  if (data === undefined) throw new TypeError("no data");
  if (typeof data !== "object" || data === null) return err({ kind: "Damaged" });
  if (!("version" in data)) {
    const parsed = V1.safeParse(data);
    return parsed.success ? ok(toV3(toV2(parsed.data))) : err({ kind: "Damaged" });
  }
  const version = data.version;
  if (typeof version === "number" && Number.isInteger(version) && version > 3) {
    return err({ kind: "TooNew", version });
  }
  if (version === 2) {
    const parsed = V2.safeParse(data);
    return parsed.success ? ok(toV3(parsed.data)) : err({ kind: "Damaged" });
  }
  const parsed = V3.safeParse(data);
  return parsed.success ? ok(parsed.data) : err({ kind: "Damaged" });
}
