// wrong: the date 1970-01-01T00:00:00.000Z gives BadField; the header says that it is read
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
  return JSON.stringify({
    id: message.id.toString(),
    sentAt: message.sentAt.toISOString(),
    text: message.text,
  });
}

function readId(value: unknown): bigint | undefined {
  if (typeof value !== "string" || !/^[0-9]+$/.test(value)) return undefined;
  return BigInt(value);
}

function readDate(value: unknown): Date | undefined {
  if (typeof value !== "string") return undefined;
  const date = new Date(value);
  if (!date.getTime()) return undefined;
  return date.toISOString() === value ? date : undefined;
}
