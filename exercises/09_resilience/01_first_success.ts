// An installer can get the same file from several servers, called mirrors. It
// asks them all, and takes the first answer. But a broken mirror answers
// fastest of all, so one broken mirror stops every install.
//
// Fix `fromAnyMirror`. It never rejects.
//   - It calls `download` once for each mirror, all at the same time. A name
//     that is in the list twice counts as two mirrors.
//   - As soon as one download is fulfilled, the result is ok, with that
//     `mirror` and its `data`. It does not wait for the others.
//   - If every download rejects or throws, the result is `AllFailed`. Its
//     `failures` has each `mirror` with its `cause`, in the order of `mirrors`.
//   - With no mirrors, the result is `AllFailed` with an empty list.
//
// `as` and `!` are not allowed.

// I AM NOT DONE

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

  // TODO: A failure must not win the race. And what if they all fail?
  return ok(await Promise.race(downloads));
}
