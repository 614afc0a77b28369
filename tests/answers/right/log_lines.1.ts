const SECRET_FIELDS = ["password", "token"];
const HIDDEN = "[hidden]";

export function logLine(thrown: unknown, secrets: readonly string[]): string {
  /** Copies `value` for JSON. `parents` are the objects that it is inside. */
  function toPlain(value: unknown, parents: readonly object[]): unknown {
    if (typeof value === "bigint") return String(value);
    if (typeof value === "string") return hideSecrets(value, secrets);
    if (typeof value !== "object" || value === null) return value;
    if (parents.includes(value)) return "[circular]";

    const copy = (child: unknown) => toPlain(child, [...parents, value]);
    if (Array.isArray(value)) return value.map(copy);
    const fields = Object.entries(fieldsOf(value));
    return Object.fromEntries(
      fields.map(([key, child]) => [key, SECRET_FIELDS.includes(key.toLowerCase()) ? HIDDEN : copy(child)]),
    );
  }

  return JSON.stringify({ level: "error", error: toPlain(thrown, []) });
}

function fieldsOf(value: object): object {
  if (!(value instanceof Error)) return value;
  const keys = ["name", "message", ...Object.getOwnPropertyNames(value)];
  return Object.fromEntries(keys.map((key) => [key, Reflect.get(value, key)]));
}

function hideSecrets(text: string, secrets: readonly string[]): string {
  let safe = text;
  for (const secret of secrets) safe = safe.replaceAll(secret, HIDDEN);
  return safe;
}
