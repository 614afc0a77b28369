// A photo site saves each upload as it arrives. The bytes go from `source`,
// through a `counter` that counts them, to `target`. When a phone loses its
// connection, `saveUpload` waits for ever, and the target file stays open.
//
// `saveUpload` never rejects. When `target` has finished writing, it gives the
// number of bytes. Or it gives one of these errors:
//
//   TooLarge  the upload has more than `maxBytes` bytes. Stop at the chunk
//             that goes over the limit, and do not pass it on to `target`.
//   CutOff    `source` or `target` was closed too early, with no error.
//             Node reports that with the code "ERR_STREAM_PREMATURE_CLOSE".
//   Failed    `source` or `target` failed: holds its Error as `cause`.
//
// Give an error as soon as it happens, even if `source` sends nothing more.
// By then, both `source` and `target` must be destroyed.
//
// Casts (`as`) and `!` are not allowed.

import { type Readable, Transform, type Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { err, ok, type Result } from "#lib/result";

export type UploadError =
  | { readonly kind: "TooLarge" }
  | { readonly kind: "CutOff" }
  | { readonly kind: "Failed"; readonly cause: unknown };

export async function saveUpload(
  source: Readable,
  target: Writable,
  maxBytes: number,
): Promise<Result<number, UploadError>> {
  // Only the counter has this object, so no other error can be taken for it.
  const tooLarge = new Error(`the upload has more than ${maxBytes} bytes`);
  let bytes = 0;
  const counter = new Transform({
    transform(chunk: Buffer, _encoding, done) {
      bytes += chunk.length;
      if (bytes > maxBytes) done(tooLarge);
      else done(null, chunk);
    },
  });

  try {
    // When one of the three fails, `pipeline` destroys the other two.
    await pipeline(source, counter, target);
    return ok(bytes);
  } catch (cause) {
    if (cause === tooLarge) return err({ kind: "TooLarge" });
    if (closedTooEarly(cause)) return err({ kind: "CutOff" });
    return err({ kind: "Failed", cause });
  }
}

function closedTooEarly(cause: unknown): boolean {
  return (
    cause instanceof Error &&
    "code" in cause &&
    cause.code === "ERR_STREAM_PREMATURE_CLOSE"
  );
}
