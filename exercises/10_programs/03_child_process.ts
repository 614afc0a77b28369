// A web shop runs another program to make its invoices. When that program
// fails, the shop sends an empty invoice. When it is missing, the shop crashes.
//
// `runTool` calls `start` once, which starts the program with Node's `spawn`.
// It never rejects. If the program ends with exit code 0, it gives all the text
// of its `stdout`, even if there was text on `stderr` too. The errors are:
//
//   NotStarted  the child emitted "error", or `start` threw: holds that value
//               as `cause`
//   Killed      a signal ended the program: holds its name as `signal`
//   Failed      it ended with another exit code: holds the `code`, and all the
//               text of its `stderr` as `stderr`
//
// Both outputs are UTF-8 text, and come in chunks. Some chunks may come after
// the "exit" event. `code` may be null in Failed only because Node's types say
// so: after you have tested for a signal, it is always a number.
//
// Casts (`as`) and `!` are not allowed.

// I AM NOT DONE

import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { err, ok, type Result } from "#lib/result";

/** What `spawn` gives. */
export type Child = ChildProcessWithoutNullStreams;

export type ToolError =
  | { readonly kind: "NotStarted"; readonly cause: unknown }
  | { readonly kind: "Killed"; readonly signal: string }
  | {
      readonly kind: "Failed";
      readonly code: number | null;
      readonly stderr: string;
    };

export function runTool(
  start: () => Child,
): Promise<Result<string, ToolError>> {
  return new Promise((resolve) => {
    // TODO: The program may not start at all.
    const child = start();

    let stdout = "";
    child.stdout.setEncoding("utf8").on("data", (chunk: string) => {
      stdout += chunk;
    });
    // TODO: Read `stderr` too.

    // TODO: Is this the right event? And how did the program end?
    child.on("exit", () => resolve(ok(stdout)));
  });
}
