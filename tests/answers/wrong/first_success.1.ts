// wrong: a download that rejects with undefined gives no failure; the header says each mirror is listed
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
  const downloads = mirrors.map(async (mirror) => {
    return { mirror, data: await download(mirror) };
  });

  try {
    return ok(await Promise.any(downloads));
  } catch (error) {
    if (!(error instanceof AggregateError)) throw error;
    const causes: unknown[] = error.errors;
    const failures = mirrors.map((mirror, i) => ({ mirror, cause: causes[i] }));
    return err({ kind: "AllFailed", failures: failures.filter((f) => f.cause) });
  }
}
