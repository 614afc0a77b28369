import { err, ok, type Result } from "#lib/result";

export type DecodeError =
  | { readonly kind: "BadBase64" }
  | { readonly kind: "BadUtf8"; readonly cause: unknown };

export function readGreeting(code: string): Result<string, DecodeError> {
  try {
    if (btoa(atob(code)) !== code) throw new Error("not the usual spelling");
  } catch {
    return err({ kind: "BadBase64" });
  }
  const bytes = Buffer.from(code, "base64");
  try {
    new TextDecoder("utf8", { fatal: true }).decode(bytes);
  } catch (cause) {
    return err({ kind: "BadUtf8", cause });
  }
  return ok(bytes.toString());
}
