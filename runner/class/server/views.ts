// What the pages are sent. The projector's view is made without names, not merely drawn without them.
import { type Hand, type SharedProblem, standingOf, type Work } from "../protocol.ts";
import type { Classroom } from "./classroom.ts";
import { type ExerciseSummary, summarise } from "./exercise-summary.ts";
import { type Named, roster } from "./roster.ts";
import type { Learner } from "./store.ts";

const AWAY_AFTER_MS = 15_000;
const CELLS: Record<Work["status"], string> = { pending: ".", failing: "f", marked: "m", done: "d" };

export type LearnerView = Pick<Work, "failing_ms" | "failed_saves" | "hints"> & {
  readonly id: number;
  readonly name: string;
  readonly state: "here" | "away" | "left";
  /** A letter of CELLS for each exercise. */
  readonly cells: string;
  readonly exercise: string | undefined;
  readonly problem: SharedProblem | undefined;
  readonly failing: boolean;
  readonly idle_ms: number;
  readonly hand: { readonly id: string; readonly exercise: string; readonly raised_at: number } | undefined;
};

export type ProjectorView = {
  readonly now: number;
  readonly title: string;
  readonly join: string;
  readonly only: string | undefined;
  readonly message: string | undefined;
  readonly counts: { readonly learners: number; readonly here: number; readonly hands: number };
  readonly exercises: readonly ExerciseSummary[];
};

export type InstructorView = ProjectorView & {
  readonly learners: readonly LearnerView[];
  /** Learners' ids, in the order in which to visit them. */
  readonly hands: readonly number[];
  readonly stuck: readonly number[];
};

function stateOf({ row }: Learner, now: number): LearnerView["state"] {
  if (row.presence.left) return "left";
  return now - row.seen_at > AWAY_AFTER_MS ? "away" : "here";
}

/** A watch that was killed could not lower its hand. If it was only the Wi-Fi, the hand gets its place back. */
function handOf({ row }: Learner, { startedAt }: Classroom, now: number): Hand | undefined {
  return now - Math.max(row.seen_at, startedAt) > AWAY_AFTER_MS ? undefined : row.presence.hand;
}

function learnerView(learner: Named, classroom: Classroom, now: number): LearnerView {
  const { row, work, name } = learner;
  const { exercise, problem, idle_ms } = row.presence;
  const hand = handOf(learner, classroom, now);
  const standing = (name: string): Work["status"] | undefined => {
    const own = work.get(name);
    return own && standingOf(own);
  };
  const { failing_ms = 0, failed_saves = 0, hints = 0 } = work.get(exercise ?? "") ?? {};
  const status = standing(exercise ?? "") ?? "failing";
  return {
    id: row.id,
    name,
    state: stateOf(learner, now),
    cells: classroom.course.exercises.map((each) => CELLS[standing(each.name) ?? "pending"]).join(""),
    exercise,
    // A raised hand may be about the starter's own error.
    problem: status === "failing" || (status === "pending" && hand) ? problem : undefined,
    failing: status === "failing" && problem !== undefined,
    idle_ms,
    failing_ms,
    failed_saves,
    hints,
    hand: hand && { id: hand.id, exercise: hand.exercise, raised_at: row.raised_at ?? now },
  };
}

function overview(classroom: Classroom, join: string, now: number): ProjectorView {
  const { course, only, learners, settings } = classroom;
  return {
    now,
    title: course.title,
    join,
    only,
    message: settings.message?.text,
    counts: {
      learners: learners.filter(({ row }) => !row.presence.left).length,
      here: learners.filter((learner) => stateOf(learner, now) === "here").length,
      hands: learners.filter((learner) => handOf(learner, classroom, now)).length,
    },
    exercises: course.exercises.map((exercise) => summarise(exercise, learners)),
  };
}

export function projectorView(classroom: Classroom, join: string, now: number): ProjectorView {
  const view = overview(classroom, join, now);
  // An error that only one learner met may quote something that tells who.
  const exercises = view.exercises.map((each) => ({
    ...each,
    failures: each.failures.filter(({ learners }) => learners > 1),
  }));
  return { ...view, exercises };
}

export function instructorView(classroom: Classroom, join: string, now: number): InstructorView {
  const learners = roster(classroom.learners).map((learner) => learnerView(learner, classroom, now));
  const hands = learners
    .filter(({ hand }) => hand)
    .sort((a, b) => (a.hand?.raised_at ?? 0) - (b.hand?.raised_at ?? 0));
  const stuck = learners
    .filter(({ failing, state }) => failing && state !== "left")
    .sort((a, b) => Number(a.state === "away") - Number(b.state === "away") || b.failing_ms - a.failing_ms);
  return {
    ...overview(classroom, join, now),
    learners,
    hands: hands.map(({ id }) => id),
    stuck: stuck.map(({ id }) => id),
  };
}
