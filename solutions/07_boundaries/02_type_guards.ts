// A weather station's code was tidied, and its checks were moved into four
// helpers. They work as well as ever, but the code that calls them no longer
// compiles: `boolean` and `void` do not tell the compiler what was checked.
//
// Change the helpers' signatures, and leave every function's body as it is.
//   - `isUnit` proves that a value is a `Unit`.
//   - `isPair` proves that an array is a `readonly [unknown, unknown]`.
//   - `isPresent` takes a value of any type, and rules out `null` and
//     `undefined`. It keeps the rest of the type, whatever that is.
//   - `assertNumber` proves, by returning, that a value is a `number`.
//
// The test file checks the types. Each function must also still do what it does
// now. `as` and `!` are not allowed.

export type Unit = "celsius" | "fahrenheit";
export type Reading = { readonly degrees: number; readonly unit: Unit };

// The compiler does not compare a written `value is Unit` with the body. So
// keep each guard small and clearly right, and claim no more than it checks.
export function isUnit(value: unknown): value is Unit {
  return value === "celsius" || value === "fahrenheit";
}

export function isPair(
  items: readonly unknown[],
): items is readonly [unknown, unknown] {
  return items.length === 2;
}

// `T` carries the caller's type through, without its `null` or `undefined`.
export function isPresent<T>(value: T | null | undefined): value is T {
  return value !== null && value !== undefined;
}

export function assertNumber(value: unknown): asserts value is number {
  if (typeof value !== "number") throw new TypeError("expected a number");
}

/** Reads a message from a sensor, such as `[21.5, "celsius"]`. */
export function toReading(message: readonly unknown[]): Reading | undefined {
  if (!isPair(message)) return undefined;
  const [degrees, unit] = message;
  if (typeof degrees !== "number" || !isUnit(unit)) return undefined;
  return { degrees, unit };
}

/** The readings in a batch of messages, without the bad ones. */
export function toReadings(messages: readonly unknown[][]): Reading[] {
  return messages.map(toReading).filter(isPresent);
}

/** Corrects a reading. We stored the offset ourselves: a bad one is a bug. */
export function calibrate(reading: Reading, offset: unknown): Reading {
  assertNumber(offset);
  return { ...reading, degrees: reading.degrees + offset };
}
