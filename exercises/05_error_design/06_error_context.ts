// At three in the morning a radio station fell silent, and the whole of its
// log was "Error: i/o error". Which of 200 playlists? Was the name wrong, or
// is the disk dying? `loadPlaylist` knew, and did not say.
//
// Make it fail with a `PlaylistError` that tells the story:
//
//   what threw   kind    message
//   disk.open    "Open"  could not open night.m3u
//   disk.read    "Read"  could not read night.m3u
//
// The error also has the file's `path`, and its `name` is "PlaylistError". Its
// `cause` is the very thing that was thrown, whatever that is. The message
// does not repeat what the cause says.
//
// Keep what works today. A success is the text of the file. A file that was
// opened is closed exactly once, after reading, even when reading fails. One
// that did not open is neither read nor closed. `disk.close` never throws.
//
// Casts (`as`) and `!` are not allowed.

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

/** Like `node:fs`, but passed in, so that a test can make any step fail. */
export type Disk = {
  /** Gives a handle, which is a number from 0 up, or throws. */
  open(path: string): number;
  /** Gives the whole text, or throws. */
  read(handle: number): string;
  close(handle: number): void;
};

export class PlaylistError extends Error {
  override name = "PlaylistError";
  readonly kind: "Open" | "Read";
  readonly path: string;

  // TODO: write a constructor. Its parameters are up to you.
}

export function loadPlaylist(
  path: string,
  disk: Disk,
): Result<string, PlaylistError> {
  // TODO: one `catch` for two steps cannot tell which of them failed.
  try {
    const handle = disk.open(path);
    try {
      return ok(disk.read(handle));
    } finally {
      disk.close(handle);
    }
  } catch {
    return err(new PlaylistError("i/o error"));
  }
}
