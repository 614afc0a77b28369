// Taken now, and used with plain loops, because the code under test may have replaced anything.
const { getOwnPropertyDescriptor, getPrototypeOf, isExtensible, ownKeys } = Reflect;
const { hasOwn, is } = Object;

/** Where Chai, inside Vitest, notes the last call of a matcher, for its stack trace. */
const CHAI_NOTE = "__flags";

type Property = { readonly key: PropertyKey; readonly was: PropertyDescriptor };

type Entry = {
  readonly object: object;
  readonly prototype: object | null;
  readonly isOpen: boolean;
  readonly properties: readonly Property[];
};

/** Not an instance, such as a stream, whose fields change as Node works. */
function isFixture(value: unknown): value is object {
  if (typeof value === "function") return true;
  if (typeof value !== "object" || value === null) return false;
  return [null, Object.prototype].includes(getPrototypeOf(value)) || hasOwn(value, "constructor");
}

function isAsBefore({ object, prototype, isOpen, properties }: Entry): boolean {
  if (getPrototypeOf(object) !== prototype || isExtensible(object) !== isOpen) return false;
  if (ownKeys(object).length - (hasOwn(object, CHAI_NOTE) ? 1 : 0) !== properties.length) return false;
  for (let index = 0; index < properties.length; index++) {
    const { key, was } = properties[index] as Property;
    const now = getOwnPropertyDescriptor(object, key);
    if (!now || !is(now.value, was.value) || now.get !== was.get || now.set !== was.set) return false;
    if (now.writable !== was.writable || now.enumerable !== was.enumerable) return false;
    if (now.configurable !== was.configurable) return false;
  }
  return true;
}

/**
 * Notes the values that `read` gives, and every property of them and of the functions, prototypes and plain
 * objects that they lead to. It calls no getter, because some print or load things.
 */
export function takeInventory(read: () => readonly unknown[]): { isUnchanged(): boolean } {
  const roots = read();
  const objects = new Set(roots.filter((root): root is object => Object(root) === root));
  const entries: Entry[] = [];
  for (const object of objects) {
    const properties = ownKeys(object)
      .filter((key) => key !== CHAI_NOTE)
      .map((key) => ({
        key,
        was: getOwnPropertyDescriptor(object, key) ?? {},
      }));
    const prototype = getPrototypeOf(object);
    entries.push({ object, prototype, isOpen: isExtensible(object), properties });
    if (prototype) objects.add(prototype);
    for (const { was } of properties) if (isFixture(was.value)) objects.add(was.value);
  }
  return {
    isUnchanged(): boolean {
      for (let index = 0; index < entries.length; index++)
        if (!isAsBefore(entries[index] as Entry)) return false;
      return read().every((root, index) => is(root, roots[index]));
    },
  };
}
