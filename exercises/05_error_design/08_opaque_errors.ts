// You publish a link shortener as a package. Version 1 passed on the errors of
// its database, and now other people's code tests for "LockTimeout" and reads
// your SQL. You cannot change the database without breaking them all.
//
// Version 2 shows only `ShortenError`, which says what a caller can do:
//
//   the database says                       the caller gets
//   Duplicate, in the column "slug"         { kind: "SlugTaken", slug }
//   LockTimeout or Disconnected             { kind: "TryLater" }
//   any other Duplicate, or a BadQuery      { kind: "Internal" }
//
// Make `shorten` follow that table, with one call of `db.insert`. A success is
// `{ slug, url }`, taken from the row that was stored. Neither a success nor
// an error may carry any other property at run time, not even a `cause`.
//
// You still need the details yourself. For TryLater and Internal, call `log`
// once with the database's own error. A taken slug is routine: do not log it,
// nor a success.
//
// Leave the types as they are. Casts (`as`) and `!` are not allowed.

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

// The inside of the package, which may change in any release.

type Row = { id: number; shard: string; slug: string; url: string };

type DbError =
  | { kind: "Duplicate"; column: string; sql: string }
  | { kind: "LockTimeout"; table: string }
  | { kind: "Disconnected"; host: string }
  | { kind: "BadQuery"; sql: string };

type Services = {
  db: { insert(slug: string, url: string): Result<Row, DbError> };
  log(error: DbError): void;
};

// The outside, which callers may rely on.

export type Link = { readonly slug: string; readonly url: string };

export type ShortenError =
  | { readonly kind: "SlugTaken"; readonly slug: string }
  | { readonly kind: "TryLater" }
  | { readonly kind: "Internal" };

export function shorten(
  slug: string,
  url: string,
  { db, log }: Services,
): Result<Link, ShortenError> {
  // TODO: let nothing of the database's out. The compiler sees only part of
  // what leaks here.
  return db.insert(slug, url);
}
