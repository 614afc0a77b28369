// right: one union of schemas, where V1 refuses a version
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

const AnyVersion = z.union([
  V3,
  V2.transform(toV3),
  V1.extend({ version: z.never().optional() }).transform((old) => toV3(toV2(old))),
]);

export function load(data: unknown): Result<Settings, LoadError> {
  const newer = z.object({ version: z.number().min(4).refine(Number.isInteger) }).safeParse(data);
  if (newer.success) return err({ kind: "TooNew", ...newer.data });
  const parsed = AnyVersion.safeParse(data);
  return parsed.success ? ok(parsed.data) : err({ kind: "Damaged", cause: parsed.error });
}
