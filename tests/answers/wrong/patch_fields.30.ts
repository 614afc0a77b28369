// wrong: applyPatch deletes owner from the patch; the header says arguments are not changed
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

export function applyPatch(task: Task, patch: Patch): Task {
  Reflect.deleteProperty(patch, "owner");
  return {
    owner: task.owner,
    title: patch.title ?? task.title,
    note: patch.note === null ? undefined : (patch.note ?? task.note),
    minutes: patch.minutes === null ? undefined : (patch.minutes ?? task.minutes),
  };
}

export function makePatch(before: Task, after: Task): Patch {
  return {
    title: before.title === after.title ? undefined : after.title,
    note: before.note === after.note ? undefined : (after.note ?? null),
    minutes: before.minutes === after.minutes ? undefined : (after.minutes ?? null),
  };
}
