// wrong: a load that throws at once makes get throw; the header says that get rejects
export type Cache<T> = {
  readonly get: (key: string) => Promise<T>;
  readonly forget: (key: string) => void;
};

export function createCache<T>(load: (key: string) => Promise<T>): Cache<T> {
  const loads = new Map<string, Promise<T>>();

  function get(key: string): Promise<T> {
    const known = loads.get(key);
    if (known) return known;

    const loading = load(key);
    loads.set(key, loading);
    return loading.catch((error) => {
      if (loads.get(key) === loading) loads.delete(key);
      throw error;
    });
  }

  function forget(key: string): void {
    loads.delete(key);
  }

  return { get, forget };
}
