// wrong: a source that fails with a RangeError gives TooLarge; the header says Failed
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
  const tooLarge = new RangeError(`the upload has more than ${maxBytes} bytes`);
  let bytes = 0;
  const meter = new Transform({
    transform(chunk: Buffer, _encoding, done) {
      bytes += chunk.length;
      if (bytes > maxBytes) done(tooLarge);
      else done(null, chunk);
    },
  });

  try {
    await pipeline(source, meter, target);
    return ok(bytes);
  } catch (cause) {
    if (cause instanceof RangeError) return err({ kind: "TooLarge" });
    if (closedTooEarly(cause)) return err({ kind: "CutOff" });
    return err({ kind: "Failed", cause });
  }
}

function closedTooEarly(cause: unknown): boolean {
  return cause instanceof Error && "code" in cause && cause.code === "ERR_STREAM_PREMATURE_CLOSE";
}
