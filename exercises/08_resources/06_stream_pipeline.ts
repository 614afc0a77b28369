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

// I AM NOT DONE

import { type Readable, Transform, type Writable } from "node:stream";
import { finished, pipeline } from "node:stream/promises";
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
  let bytes = 0;
  const counter = new Transform({
    transform(chunk: Buffer, _encoding, done) {
      bytes += chunk.length;
      // TODO: Fail when there are too many bytes.
      done(null, chunk);
    },
  });

  try {
    // TODO: `pipe` passes on the bytes, but not the errors. Use `pipeline`
    // in place of these two lines. It also waits, as `finished` does here.
    source.pipe(counter).pipe(target);
    await finished(target);
    return ok(bytes);
  } catch (cause) {
    // TODO: Tell the three errors apart.
    return err({ kind: "Failed", cause });
  }
}
