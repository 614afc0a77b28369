import type { KeyLabel } from "../../progress/companion.ts";
import type { HintsSeen } from "../../progress/next-hint.ts";
import type { WatchState } from "../state.ts";
import { checkAll } from "./backlog.ts";
import { skip } from "./moves.ts";
import { recheck, type Step, to, withNotice, withVisit } from "./step.ts";

export function onHinted(before: WatchState, hints: HintsSeen): Step {
  const seen = before.visit.hints.texts.length;
  const state = withVisit(before, { hints });
  if (hints.texts.length > seen) return to(state, { type: "announce", news: "hint" });
  const none = seen === 0 ? "This exercise has no hints." : "That was the last hint.";
  return to(withNotice(state, `${none} Press d to see the solution.`));
}

function hint(state: WatchState): Step {
  return to(withVisit(state, { comparison: undefined }), { type: "reveal-hint" });
}

function compare(state: WatchState): Step {
  const { comparison, verdict } = state.visit;
  if (comparison)
    return to(withVisit(state, { comparison: undefined }), { type: "announce", news: "comparison" });
  return to(state, { type: "compare", askFirst: verdict === undefined || verdict.status === "failing" });
}

export const KEYS: readonly (KeyLabel & { readonly press: (state: WatchState) => Step })[] = [
  { key: "h", label: "hint", press: hint },
  { key: "n", label: "next", press: (state) => to(state, { type: "look-for-save" }) },
  { key: "l", label: "list", press: (state) => to(state, { type: "survey", purpose: "list" }) },
  { key: "s", label: "skip", press: skip },
  {
    key: "r",
    label: "rerun",
    press: (state) => (state.courseError ? to(state, { type: "load-course" }) : recheck(state)),
  },
  { key: "c", label: "check all", press: checkAll },
  { key: "d", label: "compare", press: compare },
  { key: "x", label: "reset", press: (state) => to(state, { type: "reset" }) },
  { key: "q", label: "quit", press: (state) => to({ ...state, outcome: "quit" }) },
];

function meaningOf({ visit }: WatchState, key: string): string {
  if (key === "ctrl-c" || key === "ctrl-d") return "q";
  return key === "escape" && visit.comparison ? "d" : key;
}

/** A key that is `borrowed` belongs to the companion. */
export function onKey(state: WatchState, pressed: string, borrowed = false): Step {
  const key = meaningOf(state, pressed);
  const own = KEYS.find((each) => each.key === key);
  const isOff = state.courseError !== undefined && key !== "q" && key !== "r";
  if (isOff || (!own && !borrowed)) return to(state, { type: "scroll", key });
  const cleared = { ...state, notices: [] };
  return own ? own.press(cleared) : to(cleared, { type: "press-borrowed", key });
}
