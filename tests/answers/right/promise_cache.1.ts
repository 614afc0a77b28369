export type Cache<T> = {
  readonly get: (key: string) => Promise<T>;
  readonly forget: (key: string) => void;
};

export function createCache<T>(load: (key: string) => Promise<T>): Cache<T> {
  const entries = new Map<string, { failed: boolean; promise: Promise<T> }>();
  return {
    get(key) {
      const known = entries.get(key);
      if (known && !known.failed) return known.promise;
      const promise = Promise.resolve(key).then(load);
      const entry = { failed: false, promise };
      promise.catch(() => {
        entry.failed = true;
      });
      entries.set(key, entry);
      return promise;
    },
    forget: (key) => void entries.delete(key),
  };
}
