// wrong: a plain { name: "X", message: "m", stack: "s" } is handed back as it is; the header says a real Error with it as the cause
import { err, ok, type Result } from "#lib/result";

export type Plugin = (text: string) => string;

export function runPlugin(plugin: Plugin, text: string): Result<string, Error> {
  try {
    return ok(plugin(text));
  } catch (thrown) {
    return err(toError(thrown));
  }
}

const isError = (x: unknown): x is Error =>
  typeof x === "object" && x !== null && "name" in x && "message" in x;

export function toError(thrown: unknown): Error {
  let message: unknown;
  try {
    if (isError(thrown)) return thrown;
    if (typeof thrown === "string") message = thrown;
    else if (Object(thrown) === thrown) message = Reflect.get(Object(thrown), "message");
  } catch {
    // A getter or a proxy threw.
  }
  return new Error(typeof message === "string" ? message : "unknown error", { cause: thrown });
}
