// wrong: "QR==" gives ok; the header says BadBase64
import { err, ok, type Result } from "#lib/result";

export type DecodeError =
  | { readonly kind: "BadBase64" }
  | { readonly kind: "BadUtf8"; readonly cause: unknown };

export function readGreeting(code: string): Result<string, DecodeError> {
  const bytes = Buffer.from(code, "base64");
  if (!/^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{2}[AEIMQUYcgkosw048]=)?$/.test(code)) return err({ kind: "BadBase64" });

  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  try {
    return ok(decoder.decode(bytes));
  } catch (cause) {
    return err({ kind: "BadUtf8", cause });
  }
}
