// wrong: a success also has cents; the header says { seat, receipt }
import { err, ok, type Result } from "#lib/result";

export type SoldOut = { readonly kind: "SoldOut"; readonly show: string };
export type PaymentFailed = {
  readonly kind: "PaymentFailed";
  readonly cause: unknown;
};

export type Reservation = { readonly seat: string; readonly cents: number };
export type Ticket = { readonly seat: string; readonly receipt: string };

export type BoxOffice = {
  reserve(show: string): Promise<Result<Reservation, SoldOut>>;
  /** Takes the money, and gives the number of the receipt. */
  charge(cents: number): Promise<string>;
};

export async function attempt<T, E>(
  action: () => Promise<T>,
  toError: (thrown: unknown) => E,
): Promise<Result<T, E>> {
  return new Promise<T>((resolve) => resolve(action())).then(
    (value): Result<T, E> => ok(value),
    (thrown): Result<T, E> => ({ ok: false, error: toError(thrown) }),
  );
}

export async function buyTicket(
  office: BoxOffice,
  show: string,
): Promise<Result<Ticket, SoldOut | PaymentFailed>> {
  const held = await office.reserve(show);
  if (!held.ok) return held;
  const { seat, cents } = held.value;
  const paid = await attempt(() => office.charge(cents), (cause): PaymentFailed => ({ kind: "PaymentFailed", cause }));
  return paid.ok ? ok({ ...held.value, receipt: paid.value }) : paid;
}
