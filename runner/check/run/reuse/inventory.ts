// Taken now, and used with plain loops, because the code under test may have replaced anything.
const { apply, getOwnPropertyDescriptor, getPrototypeOf, isExtensible, ownKeys } = Reflect;
const { hasOwn, is } = Object;

type Property = {
  readonly key: PropertyKey;
  readonly was: PropertyDescriptor;
  /** What its getter gave, if that is the same each time. */
  readonly answer: { readonly value: unknown } | undefined;
};

type Entry = {
  readonly object: object;
  readonly prototype: object | null;
  readonly isOpen: boolean;
  readonly properties: readonly Property[];
};

function steadyAnswer(object: object, { get }: PropertyDescriptor): Property["answer"] {
  // A prototype's getters need an instance, and RegExp's tell of the last match.
  if (!get || hasOwn(object, "constructor") || object === RegExp) return undefined;
  try {
    const value = apply(get, object, []);
    return is(value, apply(get, object, [])) ? { value } : undefined;
  } catch {
    return undefined;
  }
}

/** Not an instance, such as a stream, whose fields change as Node works. */
function isFixture(value: unknown): value is object {
  if (typeof value === "function") return true;
  if (typeof value !== "object" || value === null) return false;
  return [null, Object.prototype].includes(getPrototypeOf(value)) || hasOwn(value, "constructor");
}

function isAsBefore({ object, prototype, isOpen, properties }: Entry): boolean {
  if (getPrototypeOf(object) !== prototype || isExtensible(object) !== isOpen) return false;
  if (ownKeys(object).length !== properties.length) return false;
  for (let index = 0; index < properties.length; index++) {
    const { key, was, answer } = properties[index] as Property;
    const now = getOwnPropertyDescriptor(object, key);
    if (!now || !is(now.value, was.value) || now.get !== was.get || now.set !== was.set) return false;
    if (now.writable !== was.writable || now.enumerable !== was.enumerable) return false;
    if (now.configurable !== was.configurable) return false;
    if (answer && was.get && !is(apply(was.get, object, []), answer.value)) return false;
  }
  return true;
}

/** Notes every property of these objects, and of the functions, prototypes and plain objects that they lead to. */
export function takeInventory(roots: readonly object[]): { isUnchanged(): boolean } {
  const objects = new Set(roots);
  const entries: Entry[] = [];
  for (const object of objects) {
    const properties = ownKeys(object).map((key): Property => {
      const was = getOwnPropertyDescriptor(object, key) ?? {};
      return { key, was, answer: steadyAnswer(object, was) };
    });
    const prototype = getPrototypeOf(object);
    entries.push({ object, prototype, isOpen: isExtensible(object), properties });
    if (prototype) objects.add(prototype);
    for (const { was, answer } of properties) {
      const { value } = answer ?? was;
      if (isFixture(value)) objects.add(value);
    }
  }
  return {
    isUnchanged(): boolean {
      for (let index = 0; index < entries.length; index++)
        if (!isAsBefore(entries[index] as Entry)) return false;
      return true;
    },
  };
}
