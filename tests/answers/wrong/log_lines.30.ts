// wrong: a field accessToken is hidden; the header says only those whole names
export function logLine(thrown: unknown, secrets: readonly string[]): string {
  function hide(text: string): string {
    let result = text;
    for (const secret of secrets) result = result.replaceAll(secret, "[hidden]");
    return result;
  }

  function toPlain(value: unknown, parents: readonly object[]): unknown {
    if (typeof value === "bigint") return String(value);
    if (typeof value === "string") return hide(value);
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Date) return value.toJSON();
    if (parents.includes(value)) return "[circular]";

    const copy = (child: unknown) => toPlain(child, [...parents, value]);
    if (Array.isArray(value)) return value.map(copy);
    const fields = Object.entries(fieldsOf(value));
    return Object.fromEntries(
      fields.map(([key, child]) => [key, isSecretKey(key) ? "[hidden]" : copy(child)]),
    );
  }

  return JSON.stringify({ level: "error", error: toPlain(thrown, []) });
}

function isSecretKey(key: string): boolean {
  return /^password|token$/i.test(key);
}

function fieldsOf(value: object): object {
  if (!(value instanceof Error)) return { ...value };
  const fields = { ...value, name: value.name, message: value.message, cause: value.cause };
  if (value instanceof AggregateError) return { ...fields, errors: value.errors };
  return fields;
}
