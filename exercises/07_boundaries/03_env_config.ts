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

// I AM NOT DONE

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

export function loadConfig(env: Env): Result<Config, readonly Problem[]> {
  // TODO: Each of these three lines hides a mistake instead of reporting it.
  return ok({
    databaseUrl: env.DATABASE_URL ?? "",
    port: Number(env.PORT) || 3000,
    debug: Boolean(env.DEBUG),
  });
}
