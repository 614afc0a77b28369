import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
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

export async function runTool(start: () => Child): Promise<Result<string, ToolError>> {
  try {
    const child = start();
    const [stdout, stderr] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, "close"),
    ]);
    if (child.signalCode) return err({ kind: "Killed", signal: child.signalCode });
    return child.exitCode === 0 ? ok(stdout) : err({ kind: "Failed", code: child.exitCode, stderr });
  } catch (cause) {
    return err({ kind: "NotStarted", cause });
  }
}
