// A hotel's server logs each error as one line of JSON. Today's log has lines
// that say only `{}`, and one line that shows the password of the database.
//
// `logLine` turns any thrown value into that line. It uses `toPlain`, which
// already handles arrays, objects, bigints and values that contain themselves.
// Keep that, and add these rules. They hold at every depth:
//
// - An Error becomes an object with its `name`, its `message`, and the fields
//   that `...` sees, such as `code`. It has the `cause`, unless that is
//   undefined. An AggregateError also has its `errors`. You may add `stack`.
// - A field named "password" or "token", in upper or lower case or a mix, gets
//   the value "[hidden]". Only those whole names count: not "tokenCount".
// - In every string value, each of the `secrets` is replaced with "[hidden]",
//   wherever it appears. Secrets are never empty, never overlap, and are never
//   a part of "[hidden]", of a field's name, of a bigint or of a Date.
//
// Do not change the value that was thrown.
//
// Casts (`as`) and `!` are not allowed.

const SECRET_FIELDS = ["password", "token"];
const HIDDEN = "[hidden]";

export function logLine(thrown: unknown, secrets: readonly string[]): string {
  /** Copies `value` for JSON. `parents` are the objects that it is inside. */
  function toPlain(value: unknown, parents: readonly object[]): unknown {
    if (typeof value === "bigint") return String(value);
    // Before it becomes JSON, where a `"` or `\` in a secret looks different.
    if (typeof value === "string") return hideSecrets(value, secrets);
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Date) return value.toJSON();
    if (parents.includes(value)) return "[circular]";

    const copy = (child: unknown) => toPlain(child, [...parents, value]);
    if (Array.isArray(value)) return value.map(copy);
    const fields = Object.entries(fieldsOf(value));
    return Object.fromEntries(
      fields.map(([key, child]) => [
        key,
        SECRET_FIELDS.includes(key.toLowerCase()) ? HIDDEN : copy(child),
      ]),
    );
  }

  return JSON.stringify({ level: "error", error: toPlain(thrown, []) });
}

function fieldsOf(value: object): object {
  if (!(value instanceof Error)) return value;
  // JSON leaves out a field that is undefined, such as a missing cause.
  const { name, message, cause } = value;
  const fields = { ...value, name, message, cause };
  return value instanceof AggregateError
    ? { ...fields, errors: value.errors }
    : fields;
}

function hideSecrets(text: string, secrets: readonly string[]): string {
  let safe = text;
  for (const secret of secrets) safe = safe.replaceAll(secret, HIDDEN);
  return safe;
}
