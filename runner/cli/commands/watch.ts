import { existsSync } from "node:fs";
import { join } from "node:path";
import { canAsk } from "../../base/ask.ts";
import { deferredCompanion } from "../../class/learner/deferred-companion.ts";
import { LEDGER_FILE } from "../../class/learner/ledger-path.ts";
import { loadCourse } from "../../course/load.ts";
import type { Companion } from "../../progress/companion.ts";
import { editorFor } from "../../watch/effects/editor.ts";
import type { Display } from "../../watch/screen/display.ts";
import { jsonDisplay, plainDisplay } from "../../watch/screen/line-displays.ts";
import { ScreenDisplay } from "../../watch/screen/screen-display.ts";
import { watch } from "../../watch/watch.ts";
import { EXIT, type ExitCode } from "../endings.ts";
import { stdoutPage } from "../output.ts";

type Options = {
  poll?: boolean;
  manualRun?: boolean;
  editCmd?: string;
  editor: boolean;
  json?: boolean;
  join?: string;
  name?: string;
};

function displayFor({ json }: Options): Display {
  if (json) return jsonDisplay();
  return canAsk() && process.env.TERM !== "dumb"
    ? new ScreenDisplay(stdoutPage().theme)
    : plainDisplay(stdoutPage());
}

/** A learner who is in no class loads none of its code, and one who is waits for none of it. */
async function companionFor(root: string, options: Options): Promise<Companion | undefined> {
  const isJoining = options.join !== undefined || options.name !== undefined;
  const load = async (): Promise<Companion | undefined> =>
    (await import("./watch-class.ts")).classCompanion(root, { ...options, isJoining });
  // A mistake in joining must end the command before its screen opens.
  if (isJoining) return load();
  return existsSync(join(root, LEDGER_FILE)) ? deferredCompanion(load) : undefined;
}

export async function watchCommand(options: Options): Promise<ExitCode> {
  const course = loadCourse();
  const openFile = options.editor ? editorFor(options.editCmd, process.env) : undefined;
  const companion = await companionFor(course.root, options);
  const display = displayFor(options);
  process.once("exit", () => display.close());
  try {
    await watch(course, {
      display,
      watching: options.manualRun ? "manual" : options.poll ? "poll" : "events",
      // A job in the background that read its terminal would be stopped, so keys need both ends of one.
      keys: canAsk() ? "typed" : process.stdin.isTTY && !options.manualRun ? "none" : "piped",
      openFile,
      companion,
    });
  } finally {
    display.close();
  }
  return EXIT.success;
}
