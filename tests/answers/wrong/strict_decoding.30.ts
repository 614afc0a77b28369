// wrong: the cause is a new TypeError; the header says the error that the decoder threw
import { err, ok, type Result } from "#lib/result";

export type DecodeError =
  | { readonly kind: "BadBase64" }
  | { readonly kind: "BadUtf8"; readonly cause: unknown };

export function readGreeting(code: string): Result<string, DecodeError> {
  const bytes = Buffer.from(code, "base64");
  if (bytes.toString("base64") !== code) return err({ kind: "BadBase64" });
  try {
    return ok(new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes));
  } catch (cause) {
    return err({ kind: "BadUtf8", cause: new TypeError("not UTF-8") });
  }
}
