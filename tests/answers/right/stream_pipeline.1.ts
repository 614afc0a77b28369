import { PassThrough, type Readable, type Writable } from "node:stream";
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
  let bytes = 0;
  const meter = new PassThrough({
    transform(chunk: Buffer, _encoding, done) {
      bytes += chunk.byteLength;
      if (bytes > maxBytes) this.destroy();
      else done(null, chunk);
    },
  });
  return pipeline([source, meter, target]).then(
    () => ok(bytes),
    (cause: unknown) => {
      if (bytes > maxBytes) return err({ kind: "TooLarge" });
      return err({ kind: closedTooEarly(cause) ? "CutOff" : "Failed", cause });
    },
  );
}

function closedTooEarly(cause: unknown): boolean {
  return cause instanceof Error && "code" in cause && cause.code === "ERR_STREAM_PREMATURE_CLOSE";
}
