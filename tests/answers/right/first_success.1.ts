import { err, ok, type Result } from "#lib/result";

export type Download = (mirror: string) => Promise<string>;

export type Found = { readonly mirror: string; readonly data: string };

export type Failure = { readonly mirror: string; readonly cause: unknown };

export type AllFailed = {
  readonly kind: "AllFailed";
  readonly failures: readonly Failure[];
};

export function fromAnyMirror(
  mirrors: readonly string[],
  download: Download,
): Promise<Result<Found, AllFailed>> {
  return new Promise((resolve) => {
    const all = mirrors.map(async (mirror) => {
      try {
        resolve(ok({ mirror, data: await download(mirror) }));
        return [];
      } catch (cause) {
        return [{ mirror, cause }];
      }
    });
    Promise.all(all).then((lists) =>
      resolve(err({ kind: "AllFailed", failures: lists.flat() })),
    );
  });
}
