// wrong: a message with an extra field gives four fields; the header says just three strings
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
  return JSON.stringify({ ...message, sentAt: message.sentAt.toISOString(), id: `${message.id}` }, null, 1);
}
function readId(value: unknown): bigint | undefined {
  if (typeof value !== "string" || value === "" || /[^0-9]/.test(value)) return undefined;
  return BigInt(value);
}
function readDate(value: unknown): Date | undefined {
  if (typeof value !== "string") return undefined;
  const date = new Date(value);
  return date.toJSON() === value ? date : undefined;
}
