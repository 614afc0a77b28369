// wrong: { version: 0, minutes: 2, sound: false } gives ok; the header says any other version is Damaged
import { z } from "zod";
import { err, ok, type Result } from "#lib/result";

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
  const version = "version" in data ? data.version : undefined;
  if (typeof version === "number" && Number.isInteger(version) && version > 3) {
    return err({ kind: "TooNew", version });
  }
  const parsed = schemaFor(version).safeParse(data);
  return parsed.success ? ok(parsed.data) : err({ kind: "Damaged" });
}

function schemaFor(version: unknown): z.ZodType<Settings> {
  if (version === undefined || version === 0) return V1.transform(toV2).transform(toV3);
  if (version === 2) return V2.transform(toV3);
  return V3;
}
