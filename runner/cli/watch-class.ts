import { ClassCompanion } from "../class/learner/class-companion.ts";
import { currentClass, joinClass, WHAT_IS_SHARED } from "../class/learner/membership.ts";
import type { Companion } from "../progress/companion.ts";
import { printJson, warn } from "./output.ts";

type Options = { join?: string; name?: string; json?: boolean; isJoining: boolean };

export function classCompanion(root: string, options: Options): Companion | undefined {
  const { isJoining } = options;
  const file = isJoining ? joinClass(root, options) : currentClass(root);
  if (!file) return undefined;
  const { url, presence } = file.ledger;
  const reporting = `You report to the class at ${url} as ${presence.name}.`;
  return new ClassCompanion(file, {
    greeting: isJoining ? `${reporting} ${WHAT_IS_SHARED}` : reporting,
    onMessage: (text) => options.json && printJson({ event: "message", text }),
    warn,
  });
}
