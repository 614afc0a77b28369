// wrong: a mirror listed twice, failing with two causes, gives one cause twice; the header says each mirror with its cause
import { err, ok, type Result } from "#lib/result";

export type Download = (mirror: string) => Promise<string>;

export type Found = { readonly mirror: string; readonly data: string };

export type Failure = { readonly mirror: string; readonly cause: unknown };

export type AllFailed = {
  readonly kind: "AllFailed";
  readonly failures: readonly Failure[];
};

export async function fromAnyMirror(
  mirrors: readonly string[],
  download: Download,
): Promise<Result<Found, AllFailed>> {
  const failures: Failure[] = [];
  const downloads = mirrors.map(async (mirror, index) => {
    try {
      return { mirror, data: await download(mirror) };
    } catch (cause) {
      failures[mirrors.indexOf(mirror)] = { mirror, cause };
      throw cause;
    }
  });
  try {
    return ok(await Promise.any(downloads));
  } catch {
    return err({ kind: "AllFailed", failures: mirrors.map((mirror) => ({ mirror, cause: failures[mirrors.indexOf(mirror)]?.cause })) });
  }
}
