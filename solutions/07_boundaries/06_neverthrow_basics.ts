// You have joined a team that uses neverthrow, a popular Result library. Their
// checkout scans a gift card, and shows what would be left on it after a
// purchase. The signatures are agreed. Write the bodies.
//
// `readCode` decodes a scan with `decodeURIComponent`: "GIFT%2042" is
// "GIFT 42". Where that throws, it gives `Unreadable` with the `scan`.
//
// `balanceOf` asks the bank once, and gives the cents on the card, even 0.
// A rejection is `BankDown`, with the reason as the `cause`. An answer of
// `undefined` is `UnknownCard`, with the `code`. `lookUp` always returns a
// promise: it never throws.
//
// `leftAfter` chains the two and takes off the price. It passes their errors
// on, and does not ask the bank about an unreadable scan. A balance below the
// price is `TooLittle`, with the cents that are `missing`.
//
// `as`, `!` and the course's own Result and combinators are not allowed.

import { err, ok, Result, ResultAsync } from "neverthrow";

export type Bank = { lookUp(code: string): Promise<number | undefined> };

export type ScanError = { readonly kind: "Unreadable"; readonly scan: string };

export type BankError =
  | { readonly kind: "BankDown"; readonly cause: unknown }
  | { readonly kind: "UnknownCard"; readonly code: string };

export type TillError =
  | ScanError
  | BankError
  | { readonly kind: "TooLittle"; readonly missing: number };

export function readCode(scan: string): Result<string, ScanError> {
  const decode = Result.fromThrowable(
    decodeURIComponent,
    (): ScanError => ({ kind: "Unreadable", scan }),
  );
  return decode(scan);
}

export function balanceOf(
  bank: Bank,
  code: string,
): ResultAsync<number, BankError> {
  // Not `async`: that would wrap the ResultAsync in a plain promise, and
  // callers could no longer chain on it.
  return ResultAsync.fromPromise(
    bank.lookUp(code),
    (cause): BankError => ({ kind: "BankDown", cause }),
  ).andThen(
    (cents): Result<number, BankError> =>
      cents === undefined ? err({ kind: "UnknownCard", code }) : ok(cents),
  );
}

export function leftAfter(
  bank: Bank,
  scan: string,
  price: number,
): ResultAsync<number, TillError> {
  // Each step runs only if the one before was ok: early returns, built in.
  return readCode(scan)
    .asyncAndThen((code) => balanceOf(bank, code))
    .andThen(
      (cents): Result<number, TillError> =>
        cents < price
          ? err({ kind: "TooLittle", missing: price - cents })
          : ok(cents - price),
    );
}
