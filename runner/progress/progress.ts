import type { Checked } from "../check/checker.ts";
import { fileReader, fingerprintOf, type ReadFile } from "../check/files/fingerprint.ts";
import { type Status, symptomsOf, type Verdict } from "../check/verdict.ts";
import type { Course, Exercise } from "../course/course.ts";
import type { Symptoms } from "../course/hints.ts";
import type { LastCheck, ProgressData, ProgressEntry } from "./file.ts";
import { ProgressStore } from "./store.ts";

/** "pending": never checked, or changed since. */
export type Standing = Status | "pending";

export type Standings = ReadonlyMap<string, Standing>;

/** Every exercise looked at afresh. A change to a shared file leaves finished ones to be confirmed. */
export type Survey = { readonly standings: Standings; readonly toConfirm: readonly Exercise[] };

function entryOf({ exercises }: ProgressData, name: string): ProgressEntry {
  return (Object.hasOwn(exercises, name) && exercises[name]) || {};
}

/** Where a learner stands. A stored status counts only while the files are as they were when it was earned. */
export class Progress {
  readonly #root: string;
  readonly #store: ProgressStore;

  constructor(root: string, warn: (message: string) => void) {
    this.#root = root;
    this.#store = new ProgressStore(root, warn);
  }

  get isNew(): boolean {
    return Object.keys(this.#store.data.exercises).length === 0;
  }

  get needsRebuilding(): boolean {
    return this.#store.needsRebuilding;
  }

  standing(exercise: Exercise, read: ReadFile = fileReader(this.#root)): Standing {
    return this.#validCheck(exercise, read)?.status ?? "pending";
  }

  standings(course: Course): Map<string, Standing> {
    this.#store.reload();
    const read = fileReader(this.#root);
    return new Map(course.exercises.map((exercise) => [exercise.name, this.standing(exercise, read)]));
  }

  survey(course: Course): Survey {
    const standings = this.standings(course);
    return { standings, toConfirm: this.toConfirm(course, standings) };
  }

  /** The exercises that are pending and were, or may have been, done before. */
  toConfirm(course: Course, standings: Standings): Exercise[] {
    const read = fileReader(this.#root);
    const looksFinished = ({ path }: Exercise): boolean => {
      const file = read(path);
      return file.ok && !/^\W*I\s*AM\s*NOT\s*DONE/im.test(file.text);
    };
    return course.exercises.filter(
      (exercise) =>
        standings.get(exercise.name) === "pending" &&
        (this.#entry(exercise).last_check?.status === "done" ||
          (this.needsRebuilding && looksFinished(exercise))),
    );
  }

  /** The verdict of a pass that still holds. A failure is always checked again. */
  storedPass(exercise: Exercise, read: ReadFile): Verdict | undefined {
    const check = this.#validCheck(exercise, read);
    if (!check || check.status === "failing") return undefined;
    const { status, tests, output, marker } = check;
    return { name: exercise.name, path: exercise.path, status, problems: [], tests, output, marker };
  }

  /** How the exercise failed when it was last checked. */
  symptoms(exercise: Exercise): Symptoms {
    return this.#entry(exercise).last_check?.symptoms ?? symptomsOf([]);
  }

  record({ verdict, fingerprint }: Checked): void {
    const { name, status, tests, marker, problems } = verdict;
    const check: LastCheck = {
      status,
      inputs: [...fingerprint.inputs],
      hash: fingerprint.hash,
      tests,
      output: status === "failing" ? "" : verdict.output,
      marker,
      symptoms: { codes: [...symptomsOf(problems).codes], tests: [...symptomsOf(problems).tests] },
    };
    const change = (data: ProgressData): void => {
      data.exercises[name] = { ...entryOf(data, name), last_check: check };
    };
    // Only "done" is worth waiting for the disk: the next save replaces any other status.
    this.#store.update(`check ${name}`, change, { flush: status === "done" });
  }

  hintsShown(exercise: Exercise): readonly number[] {
    return this.#entry(exercise).hints_shown ?? [];
  }

  markHintsShown({ name }: Exercise, indexes: readonly number[]): void {
    this.#store.update(`hints ${name} ${indexes}`, (data) => {
      const entry = entryOf(data, name);
      data.exercises[name] = {
        ...entry,
        hints_shown: [...new Set([...(entry.hints_shown ?? []), ...indexes])],
      };
    });
  }

  /** Where the learner was, or else the first exercise that is not done. Undefined when all are done. */
  current(course: Course, standings?: Standings): Exercise | undefined {
    const last = course.exercises.find(({ name }) => name === this.#store.data.current);
    if (last && this.standing(last) !== "done") return last;
    return nextUnfinished(course, standings ?? this.standings(course), last);
  }

  setCurrent({ name }: Exercise): void {
    this.#store.update("current", (data) => {
      data.current = name;
    });
  }

  #entry(exercise: Exercise): ProgressEntry {
    return entryOf(this.#store.data, exercise.name);
  }

  #validCheck(exercise: Exercise, read: ReadFile): LastCheck | undefined {
    const check = this.#entry(exercise).last_check;
    return check && fingerprintOf(exercise, check.inputs, read).hash === check.hash ? check : undefined;
  }
}

/** The first exercise after `after` that is not done, going round to the start. It may be `after` itself. */
export function nextUnfinished(course: Course, standings: Standings, after?: Exercise): Exercise | undefined {
  const start = course.exercises.findIndex(({ name }) => name === after?.name) + 1;
  const inTurn = [...course.exercises.slice(start), ...course.exercises.slice(0, start)];
  return inTurn.find(({ name }) => standings.get(name) !== "done");
}
