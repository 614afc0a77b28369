// A to-do app sends only the changes to a task, as JSON. That is a "patch".
// Users say that they cannot remove a note: it always comes back.
//
// For each field, a patch says one of three things:
//   absent, or `undefined`   keep what the task has
//   `null`                   remove it (`title` is never `null`)
//   any other value          use this value, even "" or 0
//
// Fix `applyPatch`, which gives the task after the patch. A removed field is
// absent or `undefined`, never `null`. A patch comes from outside, so it may
// have fields that `Patch` does not list, such as `owner`. Ignore those.
// The fields that `Patch` does list always have the right type.
//
// Fix `makePatch`, which gives the patch that turns `before` into `after`. It
// must still do so after `JSON.stringify`, and that JSON must hold only the
// fields that changed. The two tasks have the same owner.
//
// Neither function changes its arguments. `as` and `!` are not allowed.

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
  // Each field by name. With `...patch`, the sender would choose the fields.
  return {
    ...task,
    title: patch.title ?? task.title,
    note: patched(task.note, patch.note),
    minutes: patched(task.minutes, patch.minutes),
  };
}

function changeOf<T>(before?: T, after?: T): T | null | undefined {
  // JSON drops a field that is `undefined`. That is right for "keep", so
  // "remove" needs `null`.
  return before === after ? undefined : (after ?? null);
}

export function makePatch(before: Task, after: Task): Patch {
  return {
    title: before.title === after.title ? undefined : after.title,
    note: changeOf(before.note, after.note),
    minutes: changeOf(before.minutes, after.minutes),
  };
}
