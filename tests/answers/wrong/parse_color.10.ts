// wrong: a second call changes the colour that the first call returned; the header says each text gives its own colour
import { type ParseIntError, parseInteger, U8 } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

export type Color = {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
};

export type ColorError =
  | { readonly kind: "BadLen" }
  | {
      readonly kind: "BadChannel";
      /** "red", "green" or "blue": the keys of `Color`. */
      readonly channel: keyof Color;
      readonly cause: ParseIntError;
    };

const color = { red: 0, green: 0, blue: 0 };
const CHANNELS: readonly (keyof Color)[] = ["red", "green", "blue"];

export function parseColor(text: string): Result<Color, ColorError> {
  const fields = text.split(",");
  if (fields.length !== 3) return err({ kind: "BadLen" });
  for (const [index, channel] of CHANNELS.entries()) {
    const parsed = parseInteger((fields[index] ?? "").trim(), U8);
    if (!parsed.ok) return err({ kind: "BadChannel", channel, cause: parsed.error });
    color[channel] = parsed.value;
  }
  return ok(color);
}
