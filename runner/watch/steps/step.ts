// The parts that steps are made of.
import type { Effect } from "../events.ts";
import type { Visit, WatchState } from "../state.ts";

export type Step = { readonly state: WatchState; readonly effects: readonly Effect[] };

export function to(state: WatchState, ...effects: Effect[]): Step {
  return { state, effects };
}

export function andThen(first: Step, next: (state: WatchState) => Step): Step {
  const { state, effects } = next(first.state);
  return to(state, ...first.effects, ...effects);
}

export function withVisit(state: WatchState, changes: Partial<Visit>): WatchState {
  return { ...state, visit: { ...state.visit, ...changes } };
}

export function withNotice(state: WatchState, notice: string | undefined): WatchState {
  if (notice === undefined || state.notices.includes(notice)) return state;
  return { ...state, notices: [...state.notices, notice] };
}

export function recheck(state: WatchState, { afterSave = false } = {}): Step {
  if (state.courseError) return to(state);
  const { exercise } = state.visit;
  return to(
    { ...withVisit(state, { stored: undefined }), checking: exercise.name },
    { type: "check", exercise, afterSave },
  );
}
