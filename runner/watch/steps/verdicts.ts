// What follows from the end of a check.
import type { Effect, Recorded } from "../events.ts";
import { isCurrent, type WatchState } from "../state.ts";
import { onOtherVerdict } from "./backlog.ts";
import { moveOn } from "./moves.ts";
import { type Step, to, withNotice, withVisit } from "./step.ts";

function onOwnVerdict(before: WatchState, { result, at, testNotice, stricter }: Recorded): Step {
  const { verdict, fingerprint } = result;
  const isDone = verdict.status === "done";
  const state = withVisit(withNotice(before, testNotice), {
    verdict,
    verdictHash: fingerprint.hash,
    checkedAt: at,
    // A comparison is of the older file. A lesson stays open until the learner saves.
    reading: before.visit.reading?.kind === "lesson" ? before.visit.reading : undefined,
    askedForHelp: false,
    syntaxHelp: undefined,
    stricter,
    finishing: false,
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
    stricter: before.stricter.filter((each) => each !== name || event.stricter),
  };
  return isCurrent(state, name) ? onOwnVerdict(state, event) : onOtherVerdict(state, event);
}

/** The runner or the machine failed, not the learner: no verdict is better than a wrong one. */
export function onCheckBroke(before: WatchState, reason: string): Step {
  const stopped = { ...before, checking: undefined, busy: undefined, backlog: [], checkingAll: false };
  const state = withVisit(stopped, { finishing: false, wantsNext: false });
  if (!isCurrent(before, before.checking))
    return to(withNotice(state, `${before.checking} could not be checked: ${reason}\nPress c to try again.`));
  const unchecked = withVisit(
    { ...state, busy: "not checked" },
    { verdict: undefined, stored: undefined, syntaxHelp: undefined },
  );
  return to(
    withNotice(unchecked, `The check could not be run: ${reason}\nSave again, or press r, to try again.`),
  );
}
