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

export function toJson({ text, sentAt, id }: Message): string {
  const replace = (_key: string, value: unknown) =>
    typeof value === "bigint" ? `${value}` : value;
  return JSON.stringify({ text, sentAt, id }, replace, 2);
}

function readId(value: unknown): bigint | undefined {
  const good = typeof value === "string" && value !== "" && !/\D/.test(value);
  return good ? BigInt(value) : undefined;
}

function readDate(value: unknown): Date | undefined {
  if (typeof value !== "string") return undefined;
  return new Date(value).toJSON() === value ? new Date(value) : undefined;
}
