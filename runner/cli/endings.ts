import { constants } from "node:os";
import { errorCode, LearnError, reasonOf } from "../base/errors.ts";
import { safeText } from "../draw/safe-text.ts";

export const EXIT = { success: 0, notPassing: 1, unusable: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Makes a command's action out of a function that gives its exit code. */
export function exitWith<Args extends unknown[]>(
  run: (...args: Args) => Promise<ExitCode>,
): (...args: Args) => Promise<void> {
  return async (...args) => {
    process.exitCode = await run(...args);
  };
}

/** Rolldown and the compiler each look for a package built for this system, and have words of their own. */
function isPackageMissing(error: unknown): boolean {
  const isNative = /native binding|@typescript\/typescript-/.test(reasonOf(error));
  return isNative || Boolean(errorCode(error)?.endsWith("MODULE_NOT_FOUND"));
}

function nextStepFor(error: unknown): string {
  if (isPackageMissing(error)) return 'Run "npm install --include=optional" in the course\'s folder.';
  if (/^(EBUSY|EMFILE|ENFILE|EAGAIN|ENOMEM)$/.test(errorCode(error) ?? ""))
    return "Your code is not the cause. Close other programs, and try again.";
  return 'Run "npx learn doctor". To report a fault in learn, set LEARN_DEBUG=1 and run the command again.';
}

export function describeFailure(error: unknown): string {
  if (error instanceof LearnError) return safeText(error.message);
  if (process.env.LEARN_DEBUG && error instanceof Error) return String(error.stack);
  // Of a rename's two paths, the target is the one that the user knows.
  const path = Object(error).dest ?? Object(error).path;
  return safeText(
    `learn could not go on: ${reasonOf(error)}${path ? ` (${path})` : ""}.\n${nextStepFor(error)}`,
  );
}

/** Every ending goes through process.exit, whose listeners restore the terminal and kill the children. */
export function handleEndings(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  // As when the output is piped into `head`.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => process.exit(128 + 13));
  process.on("uncaughtException", (error) => {
    // Added last, so that it prints after watch has left the alternate screen.
    process.on("exit", () => process.stderr.write(`${describeFailure(error)}\n`));
    process.exit(EXIT.unusable);
  });
}

/** Exits without waiting for the engine's timers, but not before a pipe has taken all the output. */
export function exitAfterOutput(): void {
  const code = process.exitCode;
  process.stdout.write("", () => process.stderr.write("", () => process.exit(code)));
}
