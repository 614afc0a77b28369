// wrong: makePatch from no note to the note "" gives {}; the header says "" is a value
export type Task = {
  readonly owner: string;
  readonly title: string;
  readonly note?: string;
  readonly minutes?: number;
};

export type Patch = {
  readonly title?: string;
  readonly note?: string | null;
  readonly minutes?: number | null;
};

function patched<T>(old: T | undefined, change?: T | null): T | undefined {
  if (change === undefined) return old;
  return change === null ? undefined : change;
}

export function applyPatch(task: Task, patch: Patch): Task {
  return {
    ...task,
    title: patch.title ?? task.title,
    note: patched(task.note, patch.note),
    minutes: patched(task.minutes, patch.minutes),
  };
}

function changeOf<T>(before?: T, after?: T): T | null | undefined {
  return before === after ? undefined : (after ?? null);
}

export function makePatch(before: Task, after: Task): Patch {
  return {
    title: before.title === after.title ? undefined : after.title,
    note: (before.note ?? "") === (after.note ?? "") ? undefined : (after.note ?? null),
    minutes: changeOf(before.minutes, after.minutes),
  };
}
