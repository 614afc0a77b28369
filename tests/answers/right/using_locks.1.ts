import { err, ok, type Result } from "#lib/result";

export type Cinema = {
  lock(seat: string): void;
  unlock(seat: string): void;
  isSold(seat: string): boolean;
  sell(left: string, right: string): number;
};

export function holdSeat(cinema: Cinema, seat: string): Disposable {
  cinema.lock(seat);
  let held = true;
  return {
    [Symbol.dispose]() {
      if (!held) return;
      held = false;
      cinema.unlock(seat);
    },
  };
}

export function sellPair(cinema: Cinema, left: string, right: string): Result<number, "Sold"> {
  cinema.lock(left);
  try {
    cinema.lock(right);
    try {
      if ([right, left].some((seat) => cinema.isSold(seat))) return err("Sold");
      return ok(cinema.sell(left, right));
    } finally {
      cinema.unlock(right);
    }
  } finally {
    cinema.unlock(left);
  }
}
