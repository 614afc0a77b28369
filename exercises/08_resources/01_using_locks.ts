// A cinema locks a seat while it is being sold, so that two people cannot buy
// it. When a sale stops early, the seats stay locked and nobody can buy them.
//
// `holdSeat(cinema, seat)` locks the seat, and gives a Disposable that unlocks
// it. Disposing of it again does nothing: by then, the lock may belong to
// someone else.
//
// `sellPair` locks `left` and then `right`, before it does anything else. If
// either seat is sold, it gives the error "Sold". If not, it calls `sell` and
// gives the ticket number.
//
// `lock`, `isSold` and `sell` can throw. Let that error go on to the caller.
// `unlock` never throws, and `left` and `right` are never the same seat.
// However `sellPair` ends, it unlocks each seat that it has locked, and no
// other seat. The seat that was locked last is unlocked first.
//
// Casts (`as`) and `!` are not allowed.

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

export type Cinema = {
  lock(seat: string): void;
  unlock(seat: string): void;
  isSold(seat: string): boolean;
  sell(left: string, right: string): number;
};

export function holdSeat(cinema: Cinema, seat: string): Disposable {
  cinema.lock(seat);
  // TODO: A Disposable needs one method. Add it, and let it unlock only once.
  return {};
}

export function sellPair(
  cinema: Cinema,
  left: string,
  right: string,
): Result<number, "Sold"> {
  // TODO: Only one way out unlocks the seats. Try `using` with `holdSeat`.
  cinema.lock(left);
  cinema.lock(right);
  if (cinema.isSold(left) || cinema.isSold(right)) return err("Sold");
  const ticket = cinema.sell(left, right);
  cinema.unlock(right);
  cinema.unlock(left);
  return ok(ticket);
}
