// At the checkout, a shop asks several couriers what a parcel would cost.
// Today one courier's server is down, and so customers see no prices at all.
//
// Change `compare` so that it uses the answers that it can get:
//   - It asks all the couriers at once, and waits for the slowest.
//   - With at least one quote, it gives ok with `{ quotes, failures }`.
//   - With none, it gives `NoQuotes` with the `failures`. It does the same
//     when there are no couriers to ask.
//   - `failures` holds the errors that `ask` rejects with.
//   - Both lists are in the order of the couriers, not that of the answers.
//
// `ask` is finished. `as` and `!` are not allowed.

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

export type Courier = {
  readonly name: string;
  price(grams: number): Promise<number>;
};

export type Quote = { readonly courier: string; readonly cents: number };

export type Comparison = {
  readonly quotes: readonly Quote[];
  readonly failures: readonly unknown[];
};

export type NoQuotes = {
  readonly kind: "NoQuotes";
  readonly failures: readonly unknown[];
};

/** Asks one courier. The quote, or the error, says which courier it was. */
async function ask(courier: Courier, grams: number): Promise<Quote> {
  try {
    return { courier: courier.name, cents: await courier.price(grams) };
  } catch (cause) {
    throw new Error(`no quote from ${courier.name}`, { cause });
  }
}

export async function compare(
  couriers: readonly Courier[],
  grams: number,
): Promise<Result<Comparison, NoQuotes>> {
  // TODO: One rejection throws away every quote.
  const quotes = await Promise.all(
    couriers.map((courier) => ask(courier, grams)),
  );
  return ok({ quotes, failures: [] });
}
