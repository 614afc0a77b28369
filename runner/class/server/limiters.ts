import { LIMITS } from "../protocol.ts";

/** Holds a value that starts afresh every `lengthMs`, so that what it counts cannot pile up. */
class Window<T> {
  readonly #lengthMs: number;
  readonly #fresh: () => T;
  #value: T;
  #endsAt = Number.NEGATIVE_INFINITY;

  constructor(lengthMs: number, fresh: () => T) {
    this.#lengthMs = lengthMs;
    this.#fresh = fresh;
    this.#value = fresh();
  }

  at(now: number): T {
    if (now >= this.#endsAt) {
      this.#value = this.#fresh();
      this.#endsAt = now + this.#lengthMs;
    }
    return this.#value;
  }
}

export const REPORT_WINDOW_S = 10;
export const GUESS_WINDOW_S = 60;

/** By learner, not by address: a whole class may sit behind one. */
export class ReportLimiter {
  readonly #counts = new Window(REPORT_WINDOW_S * 1000, () => new Map<string, number>());

  allows(learner: string, now: number = performance.now()): boolean {
    const counts = this.#counts.at(now);
    const count = (counts.get(learner) ?? 0) + 1;
    counts.set(learner, count);
    return count <= LIMITS.reportsPerTenSeconds;
  }
}

/** Counts different wrong codes, so that a watch that keeps trying one typo shuts out no neighbour. */
export class GuessLimiter {
  readonly #wrong = new Window(GUESS_WINDOW_S * 1000, () => new Map<string, Set<string>>());

  /** Past the limit the right code is refused too. Otherwise the refusals would tell which it is. */
  allows(address: string, now: number = performance.now()): boolean {
    const wrong = this.#wrong.at(now);
    const inAll = [...wrong.values()].reduce((sum, codes) => sum + codes.size, 0);
    return inAll < LIMITS.wrongCodesInAll && (wrong.get(address)?.size ?? 0) < LIMITS.wrongCodesPerAddress;
  }

  countWrong(address: string, code: string, now: number = performance.now()): void {
    const wrong = this.#wrong.at(now);
    wrong.set(address, (wrong.get(address) ?? new Set<string>()).add(code));
  }
}
