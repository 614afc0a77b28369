import { join } from "node:path";
import { LearnError } from "../base/errors.ts";
import type { Checked } from "../check/checker.ts";
import { CANNOT_FIND_MODULE } from "../check/verdict.ts";
import type { Course, Exercise } from "../course/course.ts";
import { loadCourse } from "../course/load.ts";
import { nextUnfinished, Progress } from "../progress/progress.ts";
import { changedTestNotice } from "../workspace/starters/notice.ts";
import { rememberStarters } from "../workspace/starters/starters.ts";
import { onOtherChecked } from "./backlog.ts";
import { Checks } from "./effects/checks.ts";
import type { OpenFile } from "./effects/editor.ts";
import { SaveWatcher, type Watching } from "./effects/saves.ts";
import type { Post } from "./events.ts";
import type { News } from "./screen/display.ts";
import { visitTo, type WatchState } from "./state.ts";

export type SessionOptions = {
  readonly watching: Watching;
  readonly openFile: OpenFile | undefined;
  readonly post: Post;
  /** Told of every check that counts, after its verdict has been stored. */
  readonly onChecked: (result: Checked) => void;
};

/** The rules of watch: what gets checked, and when the learner moves on. It draws nothing. */
export class Session {
  readonly state: WatchState;
  readonly progress: Progress;
  readonly checks: Checks;
  readonly saves: SaveWatcher;
  outcome: "complete" | "quit" | undefined;
  readonly #options: SessionOptions;

  constructor(course: Course, options: SessionOptions) {
    const { post, watching } = options;
    this.#options = options;
    const warnings: string[] = [];
    this.progress = new Progress(course.root, (text) =>
      this.state ? this.notify(text) : warnings.push(text),
    );
    this.checks = new Checks(course.root, post);
    this.saves = new SaveWatcher(course.root, watching, post);
    this.saves.setCourse(course);
    rememberStarters(course);
    const standings = this.progress.standings(course);
    const current = this.progress.current(course, standings);
    const exercise = current ?? course.exercises[0];
    if (!exercise) throw new Error("a course that loaded has an exercise");
    this.state = {
      course,
      standings,
      visit: visitTo(course, exercise, this.progress),
      welcome: this.progress.isNew && !this.progress.needsRebuilding,
      backlog: this.progress.toConfirm(course, standings),
      checkingAll: false,
      checksOnSave: watching !== "manual",
      notices: warnings,
    };
    if (current) this.#settleIn();
    else this.outcome = "complete";
  }

  notify(notice: string): void {
    if (!this.state.notices.includes(notice)) this.state.notices.push(notice);
  }

  /** Whether the verdict on screen is about the files as they are now. */
  get isUpToDate(): boolean {
    if (this.saves.takeChanges()) this.recheck();
    return this.checks.running?.name !== this.state.visit.exercise.name;
  }

  recheck(): void {
    if (this.state.courseError) return;
    this.saves.takeChanges();
    this.checks.start(this.state.visit.exercise, { settleFirst: this.saves.looksHalfSaved() });
  }

  moveTo(
    exercise: Exercise,
    { finished, reviewing = false }: { finished?: string; reviewing?: boolean } = {},
  ): void {
    const isNew = this.state.standings.get(exercise.name) !== "done";
    const arrival = isNew ? { finished } : undefined;
    this.state.visit = { ...visitTo(this.state.course, exercise, this.progress), arrival, reviewing };
    this.state.welcome = false;
    this.#settleIn();
  }

  /** Goes to the next exercise that is not done, which may be one that was finished and broken since. */
  moveOn(): void {
    const { course, visit } = this.state;
    this.refreshStandings();
    const next = nextUnfinished(course, this.state.standings, visit.exercise);
    if (next)
      this.moveTo(next, { finished: next.name === visit.exercise.name ? undefined : visit.exercise.name });
    else this.outcome = "complete";
  }

  /** Looks at every exercise afresh. A change to a shared file leaves finished ones to be confirmed. */
  refreshStandings(): void {
    const { state } = this;
    state.standings = this.progress.standings(state.course);
    state.backlog = this.progress.toConfirm(state.course, state.standings);
    state.checkingAll = false;
  }

  onChecked(exercise: Exercise, result: Checked): News {
    const { state } = this;
    const isCurrent = exercise.name === state.visit.exercise.name;
    this.checks.cancel();
    state.busy = undefined;
    if (isCurrent) {
      const awaitsFile = result.verdict.problems.some(({ code }) => code === CANNOT_FIND_MODULE);
      this.saves[awaitsFile ? "followAndAwaitFile" : "follow"](exercise, result.fingerprint.inputs);
      // The last save decides, even one whose event is still on its way.
      if (state.checksOnSave && !this.saves.holds(exercise, result.fingerprint)) {
        this.recheck();
        return "none";
      }
    }
    this.progress.record(result);
    this.#options.onChecked(result);
    state.standings.set(exercise.name, result.verdict.status);
    state.backlog = state.backlog.filter(({ name }) => name !== exercise.name);
    return isCurrent ? this.#onVerdict(result) : (onOtherChecked(this, result.verdict) ?? "none");
  }

  /** The runner failed, not the learner: no verdict is better than a wrong one. */
  onCheckBroke(reason: string): void {
    this.checks.cancel();
    Object.assign(this.state, { busy: "not checked", backlog: [], checkingAll: false });
    this.state.visit.verdict = undefined;
    this.notify(`The check could not be run: ${reason}\nSave again, or press r, to retry.`);
  }

  onInfoSaved(): News {
    const { state } = this;
    try {
      state.course = loadCourse(state.course.root);
    } catch (error) {
      if (!(error instanceof LearnError)) throw error;
      this.checks.cancel();
      state.courseError = error.message;
      return "course-error";
    }
    const { course, visit } = state;
    state.courseError = undefined;
    this.refreshStandings();
    this.saves.setCourse(course);
    rememberStarters(course);
    const same = course.exercises.find(({ name }) => name === visit.exercise.name);
    if (!same) {
      const next = nextUnfinished(course, state.standings);
      if (next) this.moveTo(next);
      else this.outcome = "complete";
      return "none";
    }
    state.visit = { ...visit, exercise: same, hints: visitTo(course, same, this.progress).hints };
    this.#settleIn();
    return "none";
  }

  #onVerdict({ verdict, fingerprint }: Checked): News {
    const { course, visit } = this.state;
    const isFirst = visit.verdict === undefined;
    visit.verdict = verdict;
    visit.verdictHash = fingerprint.hash;
    visit.checkedAt = new Date();
    visit.comparison = undefined;
    const notice = changedTestNotice(course, visit.exercise);
    if (notice) this.notify(notice);
    visit.reviewing &&= verdict.status === "done";
    if (verdict.status === "done" && !visit.reviewing) {
      this.moveOn();
      return "none";
    }
    const { openFile, post } = this.#options;
    if (isFirst) openFile?.(join(course.root, visit.exercise.path), (text) => post({ type: "notice", text }));
    if (visit.wantsNext) post({ type: "key", key: "n" });
    visit.wantsNext = false;
    return "verdict";
  }

  #settleIn(): void {
    const { exercise } = this.state.visit;
    this.progress.setCurrent(exercise);
    this.saves.follow(exercise, [exercise.path, exercise.testPath]);
    this.recheck();
  }
}
