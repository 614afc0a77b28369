// wrong: forget("Oslo") while Lima loads keeps the rejection of Lima for ever; the header says the next get loads again
export type Cache<T> = {
  readonly get: (key: string) => Promise<T>;
  readonly forget: (key: string) => void;
};

export function createCache<T>(load: (key: string) => Promise<T>): Cache<T> {
  const loads = new Map<string, Promise<T>>();
  const versions = new Map<string, number>();
  return {
    get: async (key) => {
      let promise = loads.get(key);
      if (promise === undefined) {
        const version = versions.get("");
        promise = load(key).catch((reason) => {
          if (versions.get("") === version) loads.delete(key);
          throw reason;
        });
        loads.set(key, promise);
      }
      return promise;
    },
    forget: (key) => { versions.set("", (versions.get("") ?? 0) + 1); loads.delete(key); },
  };
}
