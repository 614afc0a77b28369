// What follows from the end of a check.
import type { Effect, Recorded } from "../events.ts";
import { isCurrent, type WatchState } from "../state.ts";
import { onOtherVerdict } from "./backlog.ts";
import { moveOn } from "./moves.ts";
import { type Step, to, withNotice, withVisit } from "./step.ts";

function onOwnVerdict(before: WatchState, { result, at, testNotice }: Recorded): Step {
  const { verdict, fingerprint } = result;
  const isDone = verdict.status === "done";
  const state = withVisit(withNotice(before, testNotice), {
    verdict,
    verdictHash: fingerprint.hash,
    checkedAt: at,
    comparison: undefined,
    reviewing: before.visit.reviewing && isDone,
    wantsNext: false,
  });
  if (isDone && !state.visit.reviewing) return moveOn(state);
  const effects: Effect[] = [{ type: "announce", news: "verdict" }];
  if (before.visit.verdict === undefined) effects.push({ type: "open-editor" });
  if (before.visit.wantsNext) effects.push({ type: "look-for-save" });
  return to(state, ...effects);
}

export function onRecorded(before: WatchState, event: Recorded): Step {
  const { name, status } = event.result.verdict;
  const state = {
    ...before,
    standings: new Map(before.standings).set(name, status),
    backlog: before.backlog.filter((each) => each.name !== name),
  };
  return isCurrent(state, name) ? onOwnVerdict(state, event) : onOtherVerdict(state, event);
}

/** The runner or the machine failed, not the learner: no verdict is better than a wrong one. */
export function onCheckBroke(before: WatchState, reason: string): Step {
  const stopped = { ...before, checking: undefined, busy: "not checked", backlog: [], checkingAll: false };
  const state = withVisit(stopped, { verdict: undefined });
  return to(withNotice(state, `The check could not be run: ${reason}\nSave again, or press r, to retry.`));
}
