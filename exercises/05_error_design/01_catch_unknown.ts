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

// I AM NOT DONE

import { err, ok, type Result } from "#lib/result";

export type Plugin = (text: string) => string;

export function runPlugin(plugin: Plugin, text: string): Result<string, Error> {
  try {
    return ok(plugin(text));
  } catch (thrown) {
    // TODO: `thrown` may not have a `message`.
    return err(new Error(thrown.message));
  }
}

export function toError(thrown: unknown): Error {
  // TODO: find out what `thrown` is before you read from it.
  return new Error("unknown error");
}
