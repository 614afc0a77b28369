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

  // All three are required, so nobody can make this error without its context.
  constructor(kind: "Open" | "Read", path: string, cause: unknown) {
    super(`could not ${kind.toLowerCase()} ${path}`, { cause });
    this.kind = kind;
    this.path = path;
  }
}

export function loadPlaylist(
  path: string,
  disk: Disk,
): Result<string, PlaylistError> {
  // One `try` for each step: the same low-level error can come from either,
  // so only the place where it is caught says what was being done.
  let handle: number;
  try {
    handle = disk.open(path);
  } catch (cause) {
    return err(new PlaylistError("Open", path, cause));
  }

  try {
    return ok(disk.read(handle));
  } catch (cause) {
    return err(new PlaylistError("Read", path, cause));
  } finally {
    disk.close(handle);
  }
}
