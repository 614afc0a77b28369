// wrong: "é" split between two chunks of stderr gives broken text; the header says all the text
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

export function runTool(start: () => Child): Promise<Result<string, ToolError>> {
  return new Promise((resolve) => {
    const notStarted = (cause: unknown) => resolve(err({ kind: "NotStarted", cause }));
    let child: Child;
    try {
      child = start();
    } catch (cause) {
      notStarted(cause);
      return;
    }
    child.on("error", notStarted);

    let stdout = "";
    let stderr = "";
    child.stdout.setEncoding("utf8").on("data", (chunk: string) => {
      stdout += chunk;
    });
    child.stderr.on("data", (chunk: string) => {
      stderr += chunk;
    });
    child.on("close", (code, signal) => {
      if (signal !== null) resolve(err({ kind: "Killed", signal }));
      else if (code !== 0) resolve(err({ kind: "Failed", code, stderr }));
      else resolve(ok(stdout));
    });
  });
}
