import type { Companion } from "../../progress/companion.ts";
import type { WatchState } from "../state.ts";

/** Returns a function that shows each state to the companion, if it holds something new for it. */
export function observerFor(companion: Companion | undefined): (state: WatchState) => void {
  let before: unknown[] = [];
  return ({ course, standings, visit, outcome }) => {
    if (!companion) return;
    const { exercise, verdict, verdictHash, hints } = visit;
    const now = [exercise, verdict, hints, outcome, [...standings.values()].join()];
    if (now.some((part, index) => part !== before[index]))
      companion.observe({ course, exercise, verdict, verdictHash, standings, hintsUsed: hints.texts.length });
    before = now;
  };
}
