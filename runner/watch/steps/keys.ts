import type { KeyLabel } from "../../progress/companion.ts";
import type { HintsSeen } from "../../progress/next-hint.ts";
import { syntaxHelpFor } from "../../progress/syntax-help.ts";
import { shownVerdict, type WatchState } from "../state.ts";
import { checkAll } from "./backlog.ts";
import { skip, skipChapter } from "./moves.ts";
import { recheck, type Step, to, withNotice, withVisit } from "./step.ts";

export function onHinted(before: WatchState, hints: HintsSeen): Step {
  const seen = before.visit.hints.texts.length;
  const state = withVisit(before, { hints });
  if (hints.texts.length > seen) return to(state, { type: "announce", news: "hint" });
  const none = seen === 0 ? "This exercise has no hints." : "That was the last hint.";
  return to(withNotice(state, `${none} Press d to see the solution.`));
}

function hint(before: WatchState): Step {
  const syntaxHelp = syntaxHelpFor(shownVerdict(before.visit)?.problems[0], before.visit.exercise.path);
  const state = withVisit(before, { reading: undefined, askedForHelp: true, syntaxHelp });
  return to(state, syntaxHelp ? { type: "announce", news: "hint" } : { type: "reveal-hint" });
}

function stopReading(state: WatchState): Step {
  return to(withVisit(state, { reading: undefined }), { type: "announce", news: "reading" });
}

function compare(state: WatchState): Step {
  const verdict = shownVerdict(state.visit);
  if (state.visit.reading?.kind === "comparison") return stopReading(state);
  return to(state, { type: "compare", askFirst: verdict === undefined || verdict.status === "failing" });
}

function lesson(state: WatchState): Step {
  return state.visit.reading?.kind === "lesson" ? stopReading(state) : to(state, { type: "open-lesson" });
}

export const KEYS: readonly (KeyLabel & { readonly press: (state: WatchState) => Step })[] = [
  { key: "h", label: "hint", press: hint },
  { key: "n", label: "next", press: (state) => to(state, { type: "look-for-save" }) },
  { key: "t", label: "lesson", press: lesson },
  { key: "l", label: "list", press: (state) => to(state, { type: "survey", purpose: "list" }) },
  { key: "s", label: "skip", press: skip },
  { key: "p", label: "skip chapter", press: skipChapter },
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
  if (key !== "escape" || !visit.reading) return key;
  return visit.reading.kind === "lesson" ? "t" : "d";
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
