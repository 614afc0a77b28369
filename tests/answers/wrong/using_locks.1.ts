// wrong: a seat held again, then its old hold disposed of again, gives an unlock; the header says that does nothing
import { err, ok, type Result } from "#lib/result";

export type Cinema = {
  lock(seat: string): void;
  unlock(seat: string): void;
  isSold(seat: string): boolean;
  sell(left: string, right: string): number;
};

const held = new Set<string>();

export function holdSeat(cinema: Cinema, seat: string): Disposable {
  cinema.lock(seat);
  held.add(seat);
  return {
    [Symbol.dispose]() {
      if (!held.delete(seat)) return;
      cinema.unlock(seat);
    },
  };
}

export function sellPair(cinema: Cinema, left: string, right: string): Result<number, "Sold"> {
  using _left = holdSeat(cinema, left);
  using _right = holdSeat(cinema, right);
  if (cinema.isSold(left) || cinema.isSold(right)) return err("Sold");
  return ok(cinema.sell(left, right));
}
