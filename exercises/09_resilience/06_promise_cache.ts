// A map app keeps each city's map in a cache. The network was down for one
// second this morning. The map of Lima has failed ever since, because the
// cache kept the rejected promise.
//
// Fix `createCache(load)`. It gives an object with two functions:
//   - `get(key)` gives what `load(key)` gives. Calls with the same key share
//     one load, while it runs and after it is fulfilled.
//   - If the load rejects or throws, every `get` that shares it rejects with
//     that same reason. The next `get` of that key starts a new load.
//   - `forget(key)` makes the next `get` of that key start a new load. Callers
//     who wait for the old load still get its value or its rejection. But the
//     old load must not remove or replace the new one.
//
// The caller handles the promise that `get` gives. Cause no other unhandled
// rejection. `as` and `!` are not allowed.

// I AM NOT DONE

export type Cache<T> = {
  readonly get: (key: string) => Promise<T>;
  readonly forget: (key: string) => void;
};

export function createCache<T>(load: (key: string) => Promise<T>): Cache<T> {
  const loads = new Map<string, Promise<T>>();

  async function get(key: string): Promise<T> {
    const known = loads.get(key);
    if (known) return known;

    const loading = load(key);
    // TODO: This promise stays in the map, even after it rejects.
    loads.set(key, loading);
    return loading;
  }

  function forget(key: string): void {
    loads.delete(key);
  }

  return { get, forget };
}
