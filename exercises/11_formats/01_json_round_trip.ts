// A chat app saves messages as JSON. Its ids are too big for a number, so they
// are bigints, and `JSON.stringify` throws on them. And a Date that is saved
// comes back as a string.
//
// `toJson` must write an object with just three strings, in any order, such as
//   {"id":"9007199254740993","sentAt":"2024-05-01T09:30:00.000Z","text":"Hi"}
// The id that it gets is never negative, and the Date is always valid.
//
// `fromJson` reads that back, and never throws. Write its two helpers. Each
// gives `undefined` for a value that it must refuse:
//   - `readId` takes a string of one or more digits 0 to 9, and nothing else.
//     "007" is fine. It refuses a JSON number, which may have been rounded.
//   - `readDate` takes only a string that is exactly what `toISOString` writes
//     for some Date.
//
// The rest of `fromJson` is right already. `as` and `!` are not allowed.

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

export type Message = {
  readonly id: bigint;
  readonly sentAt: Date;
  readonly text: string;
};

export type ReadError =
  | { readonly kind: "BadJson"; readonly cause: unknown }
  | { readonly kind: "BadField"; readonly field: keyof Message };

export function fromJson(json: string): Result<Message, ReadError> {
  let data: Record<string, unknown>;
  try {
    data = { ...JSON.parse(json) };
  } catch (cause) {
    return err({ kind: "BadJson", cause });
  }
  const id = readId(data.id);
  if (id === undefined) return err({ kind: "BadField", field: "id" });
  const sentAt = readDate(data.sentAt);
  if (sentAt === undefined) return err({ kind: "BadField", field: "sentAt" });
  const text = data.text;
  if (typeof text !== "string") return err({ kind: "BadField", field: "text" });
  return ok({ id, sentAt, text });
}

export function toJson(message: Message): string {
  // TODO: This throws, because JSON has no bigint.
  return JSON.stringify(message);
}

function readId(value: unknown): bigint | undefined {
  // TODO: `BigInt` accepts too much, and throws on the rest.
  return BigInt(String(value));
}

function readDate(value: unknown): Date | undefined {
  // TODO: `new Date` accepts too much, and gives an invalid Date for the rest.
  return new Date(String(value));
}
