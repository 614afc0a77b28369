// A server went live with DEBUG=false, which turned debugging on, and with
// PORT=808O (a letter O), which it quietly replaced with 3000.
//
// Rewrite `loadConfig`. A variable that is empty counts as not set.
//   DATABASE_URL   must be set, and must begin with "postgres://"
//   PORT           a whole number as `parseInteger` reads it, from 0 to 65535;
//                  3000 if not set (0 is a real choice: it means any free port)
//   DEBUG          exactly "true" or "false"; false if not set
//
// A required variable that is not set is `Missing`. One that is set but wrong
// is `Invalid`, and never falls back to its default. Every restart takes
// minutes, so report all the problems together, in the order above. A problem
// names the variable and leaves out its value, which may hold a password.
//
// Read only `env`, not `process.env`. `as` and `!` are not allowed.

import { parseInteger } from "#lib/parse";
import { err, ok, type Result } from "#lib/result";

export type Env = Readonly<Record<string, string | undefined>>;

export type Config = {
  readonly databaseUrl: string;
  readonly port: number;
  readonly debug: boolean;
};

export type Problem = {
  readonly kind: "Missing" | "Invalid";
  readonly name: string;
};

// `!text` is true for undefined and "", which is just what "not set" means.
// It is safe on the text, where "0" is truthy, and would not be on the number.
function readDatabaseUrl(text: string | undefined): Result<string, Problem> {
  const name = "DATABASE_URL";
  if (!text) return err({ kind: "Missing", name });
  if (!text.startsWith("postgres://")) return err({ kind: "Invalid", name });
  return ok(text);
}

function readPort(text: string | undefined): Result<number, Problem> {
  if (!text) return ok(3000);
  const port = parseInteger(text, { min: 0, max: 65535 });
  return port.ok ? port : err({ kind: "Invalid", name: "PORT" });
}

function readDebug(text: string | undefined): Result<boolean, Problem> {
  if (!text || text === "false") return ok(false);
  return text === "true" ? ok(true) : err({ kind: "Invalid", name: "DEBUG" });
}

export function loadConfig(env: Env): Result<Config, readonly Problem[]> {
  // Read all three before looking at any, so that no problem hides another.
  const url = readDatabaseUrl(env.DATABASE_URL);
  const port = readPort(env.PORT);
  const debug = readDebug(env.DEBUG);
  if (url.ok && port.ok && debug.ok) {
    return ok({ databaseUrl: url.value, port: port.value, debug: debug.value });
  }
  return err([url, port, debug].flatMap((read) => (read.ok ? [] : read.error)));
}
