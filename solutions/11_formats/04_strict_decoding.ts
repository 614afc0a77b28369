// A gift card carries a greeting in its QR code: UTF-8 text, written as base64.
// Some codes are damaged. Node decodes them anyway, and the shop prints cards
// with nonsense on them.
//
// Fix `readGreeting`. It never throws. It checks in this order:
//   - `BadBase64`, unless `code` is exactly what `toString("base64")` writes
//     for some bytes. So the "=" signs at the end must be right, and there is
//     no white space, "-" or "_".
//   - `BadUtf8`, if those bytes are not valid UTF-8. Its `cause` is the error
//     that the decoder threw.
//   - Otherwise ok, with the text, which may be empty. Keep every character.
//     That includes a byte order mark (U+FEFF) at the start, and a replacement
//     character (U+FFFD) that the sender really wrote.
//
// `as` and `!` are not allowed.

import { err, ok, type Result } from "#lib/result";

export type DecodeError =
  | { readonly kind: "BadBase64" }
  | { readonly kind: "BadUtf8"; readonly cause: unknown };

export function readGreeting(code: string): Result<string, DecodeError> {
  // Node has no strict mode for base64. If it skipped or guessed anything,
  // the bytes do not encode to the same text again.
  const bytes = Buffer.from(code, "base64");
  if (bytes.toString("base64") !== code) return err({ kind: "BadBase64" });

  // A search for U+FFFD afterwards would also refuse a text that really has it.
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  try {
    return ok(decoder.decode(bytes));
  } catch (cause) {
    return err({ kind: "BadUtf8", cause });
  }
}
