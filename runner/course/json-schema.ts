import * as z from "zod/mini";
import { infoSchema } from "./schema.ts";

export const SCHEMA_FILE = "info.schema.json";

/** For editors. Draft 7, which is the newest that the TOML language servers all read. */
export function infoJsonSchema(): string {
  const schema = z.toJSONSchema(infoSchema, { target: "draft-7", io: "input" });
  return `${JSON.stringify({ title: "A tslings course: info.toml", ...schema }, undefined, 2)}\n`;
}
