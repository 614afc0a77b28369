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

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

export type DecodeError =
  | { readonly kind: "BadBase64" }
  | { readonly kind: "BadUtf8"; readonly cause: unknown };

export function readGreeting(code: string): Result<string, DecodeError> {
  // TODO: This skips the characters that it does not know.
  const bytes = Buffer.from(code, "base64");

  // TODO: This puts U+FFFD in the place of bad bytes, and reports nothing.
  return ok(bytes.toString("utf8"));
}
