import { confirm } from "../base/ask.ts";
import { loadComparison } from "../course/solution.ts";
import { safeLine } from "../draw/safe-text.ts";
import { revealHint } from "../progress/next-hint.ts";
import { nextUnfinished } from "../progress/progress.ts";
import { applyReset, describeReset, planReset, resetQuestion } from "../workspace/reset/reset.ts";
import { checkAll } from "./backlog.ts";
import type { News } from "./screen/display.ts";
import { pickExercise } from "./screen/picker.ts";
import type { KeyLabel } from "./screen/watch-view.ts";
import type { Session } from "./session.ts";

/** Runs a prompt. Where there is no screen for one, it says to use `command`, and gives undefined. */
export type Prompt = <T>(question: () => Promise<T>, command: string) => Promise<T | undefined>;

type Action = (session: Session, prompt: Prompt) => News | undefined | Promise<News | undefined>;

const hint: Action = (session) => {
  const { course, visit } = session.state;
  const before = visit.hints.texts.length;
  visit.comparison = undefined;
  visit.hints = revealHint(course, visit.exercise, session.progress);
  if (visit.hints.texts.length > before) return "hint";
  session.notify(
    `${before === 0 ? "This exercise has no hints." : "That was the last hint."} Press d to see the solution.`,
  );
  return "none";
};

const next: Action = async (session): Promise<News> => {
  const { course, visit } = session.state;
  const { deleteMarkers } = await import("../check/files/marker.ts");
  if (!session.isUpToDate) visit.wantsNext = true;
  else if (visit.verdict?.status === "done") session.moveOn();
  else if (visit.verdict?.status === "marked") {
    deleteMarkers(course.root, visit.exercise.path);
    session.recheck();
  } else session.notify("This exercise does not pass yet. Press h for a hint, or s to skip it for now.");
  return "none";
};

const list: Action = async (session, prompt): Promise<News> => {
  const { state } = session;
  session.refreshStandings();
  const picked = await prompt(
    () => pickExercise(state.course, state.standings, state.visit.exercise),
    "list",
  );
  if (picked && picked.name !== state.visit.exercise.name) session.moveTo(picked, { reviewing: true });
  return "none";
};

const skip: Action = (session) => {
  const { course, standings, visit } = session.state;
  const other = nextUnfinished(course, standings, visit.exercise);
  if (!other || other.name === visit.exercise.name)
    session.notify("There is nothing to skip to: the others are all done.");
  else {
    session.moveTo(other);
    if (standings.get(visit.exercise.name) !== "done")
      session.notify(`Skipped ${visit.exercise.name}. It comes round again before the end.`);
  }
  return "none";
};

const compare: Action = async (session, prompt): Promise<News> => {
  const { course, visit } = session.state;
  if (visit.comparison) {
    visit.comparison = undefined;
    return "comparison";
  }
  const comparison = loadComparison(course, visit.exercise);
  const passes = visit.verdict !== undefined && visit.verdict.status !== "failing";
  const question = (): Promise<boolean> =>
    confirm("You have not solved this one yet. See the solution anyway?");
  if (passes || (await prompt(question, `solution ${visit.exercise.name}`))) visit.comparison = comparison;
  return "comparison";
};

const reset: Action = async (session, prompt): Promise<News> => {
  const { course, visit } = session.state;
  const { name } = visit.exercise;
  const plan = planReset(course, [visit.exercise]);
  if (plan.length === 0) session.notify(`There is nothing to reset: ${name} is as the course gave it.`);
  else if (await prompt(() => confirm(safeLine(resetQuestion(plan))), `reset ${name}`)) {
    const backup = applyReset(course, plan);
    session.recheck();
    session.notify([`${name} is reset.`, ...describeReset(plan, backup)].join(" "));
  }
  return "none";
};

const quit: Action = (session) => {
  session.outcome = "quit";
  return "none";
};

export const KEYS: readonly (KeyLabel & { readonly action: Action })[] = [
  { key: "h", label: "hint", action: hint },
  { key: "n", label: "next", action: next },
  { key: "l", label: "list", action: list },
  { key: "s", label: "skip", action: skip },
  { key: "r", label: "rerun", action: (session) => void session.recheck() },
  { key: "c", label: "check all", action: checkAll },
  { key: "d", label: "compare", action: compare },
  { key: "x", label: "reset", action: reset },
  { key: "q", label: "quit", action: quit },
];
