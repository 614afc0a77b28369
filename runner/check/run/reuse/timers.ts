/** Code that starts more is taken to have left some, so that this list cannot use up its memory. */
const MOST_TIMERS = 10_000;

/**
 * Notes the timers that are started from now on, and returns a function that says whether any is still to fire.
 * Node's own list will not do: it holds one of Vitest's, and none that was told not to keep the process alive.
 */
export function watchTimers(): () => boolean {
  const started: object[] = [];
  const apply = (start: () => object, self: unknown, args: unknown[]): object => {
    const timer: object = Reflect.apply(start, self, args);
    if (started.length < MOST_TIMERS) started[started.length] = timer;
    return timer;
  };
  const watch = (owner: object, name: string): void => {
    Reflect.set(owner, name, new Proxy(Reflect.get(owner, name), { apply }));
  };
  for (const name of ["setTimeout", "setInterval", "setImmediate"]) watch(globalThis, name);
  watch(AbortSignal, "timeout");

  // If Node ever drops this field, every timer counts as waiting, which is the safe side.
  const isOver = (timer: object): boolean =>
    timer instanceof AbortSignal ? timer.aborted : Reflect.get(timer, "_destroyed") === true;
  return () => started.length === MOST_TIMERS || !started.splice(0).every(isOver);
}
