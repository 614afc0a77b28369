// Our text editor runs plugins that other people wrote. When one fails, the
// status bar shows the error's message. Last week it showed "undefined", and
// yesterday a plugin threw `null` and the whole editor went down.
//
// `runPlugin` gives the plugin's text, or a real Error for whatever it threw.
// Write `toError`, which makes that Error, and use it in `runPlugin`:
//
//   what was thrown                    what `toError` gives
//   an Error, of any subclass          that very object
//   a string, even an empty one        an Error with it as the message
//   an object with a string `message`  an Error with that message
//   anything else                      an Error with "unknown error"
//
// Each Error that you make keeps what was thrown as its `cause`, and `toError`
// itself never throws. Even reading `message` can throw, when it is a getter.
// That counts as "anything else".
//
// Casts (`as`) and `!` are not allowed.

import { err, ok, type Result } from "#lib/result";

export type Plugin = (text: string) => string;

export function runPlugin(plugin: Plugin, text: string): Result<string, Error> {
  try {
    return ok(plugin(text));
  } catch (thrown) {
    return err(toError(thrown));
  }
}

export function toError(thrown: unknown): Error {
  try {
    // A copy would lose the class and the stack trace of the original.
    if (thrown instanceof Error) return thrown;
    return new Error(messageOf(thrown), { cause: thrown });
  } catch {
    // Looking at a plugin's object can run its code, and that can throw too.
    return new Error("unknown error", { cause: thrown });
  }
}

// Each check makes the next one safe: `typeof null` is "object" too, and `in`
// throws on null and on primitives.
function messageOf(thrown: unknown): string {
  if (typeof thrown === "string") return thrown;
  if (
    typeof thrown === "object" &&
    thrown !== null &&
    "message" in thrown &&
    typeof thrown.message === "string"
  ) {
    return thrown.message;
  }
  return "unknown error";
}
