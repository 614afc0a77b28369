// right: removed fields are absent, and the results are frozen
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
  const { title = task.title, note = task.note, minutes = task.minutes } = patch;
  return Object.freeze({
    owner: task.owner,
    title,
    ...(note != null && { note }),
    ...(minutes != null && { minutes }),
  });
}

function changeOf<T>(before?: T, after?: T): T | null | undefined {
  return before === after ? undefined : (after ?? null);
}

export function makePatch(before: Task, after: Task): Patch {
  return {
    title: before.title === after.title ? undefined : after.title,
    note: changeOf(before.note, after.note),
    minutes: changeOf(before.minutes, after.minutes),
  };
}
