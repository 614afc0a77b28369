import { LearnError } from "../base/errors.ts";
import type { Course } from "../course/course.ts";
import { safeText } from "../draw/safe-text.ts";
import type { Companion } from "../progress/companion.ts";
import { onOtherSaved, workOnBacklog } from "./backlog.ts";
import type { OpenFile } from "./effects/editor.ts";
import { Keyboard } from "./effects/keyboard.ts";
import type { Watching } from "./effects/saves.ts";
import { eventStream, type WatchEvent } from "./events.ts";
import { KEYS, type Prompt } from "./keys.ts";
import type { Display, News } from "./screen/display.ts";
import type { KeyLabel } from "./screen/watch-view.ts";
import { Session } from "./session.ts";
import { viewOf } from "./state.ts";

export type WatchOptions = {
  readonly display: Display;
  readonly watching: Watching;
  /** "typed": there is a keyboard. "piped": keys are obeyed, but not advertised. */
  readonly keys: "typed" | "piped" | "none";
  readonly openFile: OpenFile | undefined;
  readonly companion: Companion | undefined;
};

/** The main loop. It returns when the course is complete or the learner quits. */
export async function watch(course: Course, options: WatchOptions): Promise<void> {
  const { display, companion } = options;
  const { post, events } = eventStream();
  const allKeys = (): KeyLabel[] => [...KEYS, ...(companion?.keys() ?? [])];
  const isKey = (letter: string): boolean => allKeys().some(({ key }) => key === letter);
  const keyboard = options.keys === "none" ? undefined : new Keyboard(post, isKey);
  let observed: unknown[] = [];
  const session: Session = new Session(course, {
    ...options,
    post,
    onChecked: ({ verdict }) => display.checked?.(verdict),
  });
  const { state } = session;

  const prompt: Prompt = async (question, command) => {
    if (!display.lend)
      return void session.notify(`That needs a full terminal. Run "npx learn ${command}" instead.`);
    keyboard?.pause();
    return display.lend(question).finally(() => keyboard?.resume());
  };

  const press = async (key: string): Promise<News | undefined> => {
    const name =
      key === "ctrl-c" || key === "ctrl-d" ? "q" : key === "escape" && state.visit.comparison ? "d" : key;
    const own = KEYS.find((each) => each.key === name);
    const borrowed = companion?.keys().find((each) => each.key === name);
    if ((!own && !borrowed) || (state.courseError && name !== "q" && name !== "r"))
      return void display.scroll?.(key);
    state.notices = [];
    borrowed?.press();
    return state.courseError && name === "r" ? session.onInfoSaved() : own?.action(session, prompt);
  };

  const handle = (event: WatchEvent): News | undefined | Promise<News | undefined> => {
    switch (event.type) {
      case "saved":
        state.notices = [];
        state.visit.arrival = undefined;
        return void session.recheck();
      case "saved-other":
        return onOtherSaved(session, event.exercise);
      case "saved-info":
        return session.onInfoSaved();
      case "key":
        return press(event.key);
      case "checked":
        return session.onChecked(event.exercise, event.result);
      case "check-slow":
        if (session.checks.running?.name === state.visit.exercise.name) state.busy ??= "checking...";
        return "none";
      case "check-broke":
        return void session.onCheckBroke(event.reason);
      case "notice":
        return void session.notify(event.text);
      case "redraw":
        return "none";
    }
  };

  const show = (news: News): void => {
    const keys = options.keys === "typed" ? allKeys() : [];
    if (!session.outcome) display.show(viewOf(state, keys, companion?.notices() ?? []), news);
    const { exercise, verdict, verdictHash, hints } = state.visit;
    const now = [exercise, verdict, hints, session.outcome, [...state.standings.values()].join()];
    if (companion && now.some((part, index) => part !== observed[index])) {
      companion.observe({
        course: state.course,
        exercise,
        verdict,
        verdictHash,
        standings: state.standings,
        hintsUsed: hints.texts.length,
      });
    }
    observed = now;
  };

  companion?.start(() => post({ type: "redraw" }));
  post({ type: "redraw" });
  for await (const [event] of events) {
    if (!event || ("check" in event && event.check.aborted)) continue;
    let news: News | undefined;
    try {
      news = await handle(event);
    } catch (error) {
      if (!(error instanceof LearnError)) throw error;
      session.notify(error.message);
    }
    workOnBacklog(session);
    // A save changes nothing on screen until its verdict comes, and drawing would only delay that.
    if (event.type !== "saved") show(news ?? "none");
    if (session.outcome) break;
  }

  session.checks.cancel();
  keyboard?.pause();
  if (session.outcome === "complete") display.complete(state.course);
  display.close();
  // Such as that progress could not be saved, which the last screen had no time to show.
  for (const notice of state.notices) process.stderr.write(`${safeText(notice)}\n`);
  await Promise.all([session.saves.close(), companion?.close()]);
}
